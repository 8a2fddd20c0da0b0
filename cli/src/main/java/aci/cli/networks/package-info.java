/** The tables of the two-network study. */
@NullMarked
package aci.cli.networks;

import org.jspecify.annotations.NullMarked;
