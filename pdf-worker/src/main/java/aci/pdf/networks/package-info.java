/** The analysis of two networks, with a package for each link. */
@NullMarked
package aci.pdf.networks;

import org.jspecify.annotations.NullMarked;
