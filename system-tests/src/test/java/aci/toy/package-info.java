/** A whole kind of study, which no file outside this folder and its lists of services knows of. */
@NullMarked
package aci.toy;

import org.jspecify.annotations.NullMarked;
