package aci.model.scenario;

/** {@code count} stations in one place, given from the serving station. */
public record Interferer(double distanceM, double bearingDeg, double powerOffsetDb, int count) {}
