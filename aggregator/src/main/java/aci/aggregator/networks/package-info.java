/** The two-network study's parts, its map and its result. */
@NullMarked
package aci.aggregator.networks;

import org.jspecify.annotations.NullMarked;
