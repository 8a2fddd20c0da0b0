/** How the worker reaches the analysis of a kind of study. */
@NullMarked
package aci.pdf.studies;

import org.jspecify.annotations.NullMarked;
