/** The public result of a run. docs/messages.md describes each field. */
@NullMarked
package aci.model.result;

import org.jspecify.annotations.NullMarked;
