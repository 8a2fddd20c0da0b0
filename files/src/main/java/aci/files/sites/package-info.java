/** From a list of sites to a network's cells. */
@NullMarked
package aci.files.sites;

import org.jspecify.annotations.NullMarked;
