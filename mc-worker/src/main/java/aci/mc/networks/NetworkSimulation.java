package aci.mc.networks;

import aci.mc.lanes.Lanes;
import aci.mc.lanes.RandomStreams;
import aci.mc.sampling.Draws;
import aci.model.antenna.AntennaPattern;
import aci.model.distribution.NetworkTally;
import aci.model.message.Job;
import aci.model.networks.Deployment;
import aci.model.networks.Handsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Simulates one shard of a two-network run, a group of handsets at a time, so that only its curves are in memory. */
public final class NetworkSimulation {
    private NetworkSimulation() {}

    public static NetworkTally run(Lanes lanes, Job.NetworkShard job) {
        Deployment deployment = Deployment.of(job.environment());
        Draws draws = new Draws(lanes, new RandomStreams(job.seed(), job.index()));
        Positions positions = new Positions(lanes, draws, deployment.region());
        Powers powers = new Powers(lanes, draws, deployment);
        Reception reception = new Reception(
                lanes, draws, positions, powers, deployment.propagation().shadowingCorrelation());
        Tallies tallies = new Tallies(lanes, deployment, job.ladder(), job.throughput());
        Map<AntennaPattern, Antenna> antennas = new HashMap<>();
        long[] members = drawGroups(draws, deployment.groups(), job.samples());
        for (int i = 0; i < members.length; i++) {
            if (members[i] == 0) {
                continue;
            }
            Station[] stations = new Stations(
                            lanes.radio(),
                            deployment,
                            deployment.groups().get(i),
                            positions,
                            pattern -> antennas.computeIfAbsent(pattern, key -> new Antenna(lanes.radio(), key)))
                    .all();
            for (long left = members[i]; left > 0; left -= Lanes.BLOCK) {
                reception.simulate(stations);
                tallies.add(powers, (int) Math.min(left, Lanes.BLOCK));
            }
        }
        return tallies.tally();
    }

    /** Each sample draws its group. Fixed quotas would make the samples dependent, and the verdict's bounds wrong. */
    private static long[] drawGroups(Draws draws, List<Handsets.Group> groups, long samples) {
        if (groups.size() == 1) {
            return new long[] {samples};
        }
        WeightedChoice byShare = new WeightedChoice(
                groups.stream().mapToDouble(Handsets.Group::share).toArray());
        long[] members = new long[groups.size()];
        float[] uniform = new float[Lanes.BLOCK];
        for (long left = samples; left > 0; left -= Lanes.BLOCK) {
            draws.uniform(uniform);
            int length = (int) Math.min(left, Lanes.BLOCK);
            for (int i = 0; i < length; i++) {
                members[byShare.outcome(uniform[i])]++;
            }
        }
        return members;
    }
}
