/** Runs the join as a service. */
@NullMarked
package aci.aggregator.service;

import org.jspecify.annotations.NullMarked;
