/** Results for people, programs and spreadsheets. */
@NullMarked
package aci.cli.output;

import org.jspecify.annotations.NullMarked;
