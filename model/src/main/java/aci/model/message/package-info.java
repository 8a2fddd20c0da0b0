/** The records on the internal topics. A type's name ends in its format version. */
@NullMarked
package aci.model.message;

import org.jspecify.annotations.NullMarked;
