/** The analytic engine: the exact distribution of ACI, with no random numbers. */
@NullMarked
package aci.pdf.engine;

import org.jspecify.annotations.NullMarked;
