/** The one JSON dialect of all messages. */
@NullMarked
package aci.model.json;

import org.jspecify.annotations.NullMarked;
