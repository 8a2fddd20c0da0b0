package aci.model.scenario;

/** The disc around the serving station in which the victim lies, and the height of all masts above the handset. */
public record Cell(double radiusM, double antennaHeightM) {}
