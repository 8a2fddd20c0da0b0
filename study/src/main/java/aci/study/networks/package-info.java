/** The study of two networks, and its links. Internal. */
@NullMarked
package aci.study.networks;

import org.jspecify.annotations.NullMarked;
