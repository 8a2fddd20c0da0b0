package aci.model.scenario;

import org.jspecify.annotations.Nullable;

/** With {@code receivedDbm}, ACI is conditional on that wanted power; without, stations send {@code transmitDbm}. */
public record Power(double transmitDbm, @Nullable Double receivedDbm) {}
