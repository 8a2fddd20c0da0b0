/** The downlink of two or more networks. docs/network-methods.md follows one position through these classes. */
@NullMarked
package aci.pdf.networks.downlink;

import org.jspecify.annotations.NullMarked;
