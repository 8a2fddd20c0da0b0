package aci.pdf.engine;

import aci.model.distribution.AnalyticLevel;
import aci.model.message.Job;
import aci.model.message.Partial;
import aci.model.scenario.Network;
import aci.pdf.networks.NetworkEngine;
import aci.pdf.singlecell.CellAnalysis;

/** The analytic engine, for a program that calls it without Kafka. */
public final class AnalyticEngine {
    private AnalyticEngine() {}

    public static Partial.Analytic run(Job.Pdf job) {
        return CellAnalysis.run(job);
    }

    public static Partial.Tile run(Job.Tile job) {
        return NetworkEngine.run(job);
    }

    public static Partial.MapTile run(Job.MapTile job) {
        return NetworkEngine.run(job);
    }

    /** ACI in dBm at ACIR = 0 dB. */
    public static AnalyticLevel aci(Network network) {
        return CellAnalysis.aci(network);
    }
}
