/** What a user asks: a network, a spectrum plan and a criterion. */
@NullMarked
package aci.model.scenario;

import org.jspecify.annotations.NullMarked;
