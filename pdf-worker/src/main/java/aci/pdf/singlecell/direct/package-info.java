/** Sums of terms with little or no shadowing, whose kinks and steps no transform of limited bandwidth can hold. */
@NullMarked
package aci.pdf.singlecell.direct;

import org.jspecify.annotations.NullMarked;
