/** The analytic engine's place on Kafka. */
@NullMarked
package aci.pdf.worker;

import org.jspecify.annotations.NullMarked;
