/** How the join reaches a kind of study. */
@NullMarked
package aci.aggregator.studies;

import org.jspecify.annotations.NullMarked;
