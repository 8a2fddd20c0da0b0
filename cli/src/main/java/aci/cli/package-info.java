/** The aci command. */
@NullMarked
package aci.cli;

import org.jspecify.annotations.NullMarked;
