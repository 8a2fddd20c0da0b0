/** The paper's single cell. Internal. */
@NullMarked
package aci.study.singlecell;

import org.jspecify.annotations.NullMarked;
