package aci.model.scenario;

/** The size and seed of the simulation that checks the analytic answer. */
public record MonteCarlo(long samples, long seed) {}
