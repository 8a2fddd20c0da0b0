/** The two-network study: its scenario, and the masts and handsets that this describes. */
@NullMarked
package aci.model.networks;

import org.jspecify.annotations.NullMarked;
