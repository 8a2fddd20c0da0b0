/** The packaged services as processes on loopback, for system tests and benchmarks. */
@NullMarked
package aci.testbed;

import org.jspecify.annotations.NullMarked;
