/** The analysis of two networks. docs/network-methods.md derives it. */
@NullMarked
package aci.pdf.networks;

import org.jspecify.annotations.NullMarked;
