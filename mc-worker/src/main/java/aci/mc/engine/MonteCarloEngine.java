package aci.mc.engine;

import aci.mc.lanes.Lanes;
import aci.mc.networks.NetworkEngine;
import aci.mc.singlecell.CellSimulation;
import aci.model.message.Job;
import aci.model.message.Partial;

/** The Monte Carlo engine, for a program that calls it without Kafka. */
public final class MonteCarloEngine {
    private final Lanes lanes;

    public MonteCarloEngine(Lanes lanes) {
        this.lanes = lanes;
    }

    /** Runs every step of the kernels often enough for the JIT compiler to take it up. */
    public void warmUp() {
        new CellSimulation().warmUp(lanes);
    }

    /** Likewise for the further steps of the two-network study. */
    public void warmUpNetworks() {
        new NetworkEngine().warmUp(lanes);
    }

    public Partial.NetworkShard run(Job.NetworkShard job) {
        return NetworkEngine.run(lanes, job);
    }

    public Partial.Shard run(Job.Shard job) {
        return CellSimulation.run(lanes, job);
    }
}
