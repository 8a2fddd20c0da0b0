/** Measures the engines and the pipeline against a NumPy simulation. benchmarks/run starts it. */
@NullMarked
package aci.benchmarks;

import org.jspecify.annotations.NullMarked;
