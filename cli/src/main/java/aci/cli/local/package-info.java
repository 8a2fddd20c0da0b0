/** The whole pipeline in one JVM. */
@NullMarked
package aci.cli.local;

import org.jspecify.annotations.NullMarked;
