/** Text on its way in and out: encodings, quoting and numbers. */
@NullMarked
package aci.model.text;

import org.jspecify.annotations.NullMarked;
