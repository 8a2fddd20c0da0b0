package aci.pdf.networks.downlink;

import aci.model.networks.Deployment;
import aci.pdf.networks.rows.Row;
import aci.pdf.networks.rows.ServerSelection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The rows of one handset, at one place and with one value of the common shadowing. Given those two, the masts are
 * independent. What does not depend on the ACIR is worked out once.
 */
final class Reception {
    /** Levels of the server that are together this unlikely, at either end, are left out. */
    private static final double UNLIKELY = 1e-4;

    private final Downlink downlink;
    private final Sample sample;

    /** Masts that carry the victim and an interferer. */
    private final List<MastView> shared = new ArrayList<>();

    /** Masts that carry the interferer and another interferer, but not the victim. */
    private final List<MastView> ofInterferers = new ArrayList<>();

    private final List<MastView> withInterferer = new ArrayList<>();
    private final ServerSelection ofVictim;
    private final Row noise;
    private final Row noiseAndOthers;
    private final Row ofInterferer;
    private long work;

    Reception(Downlink downlink, List<MastView> masts, Sample sample) {
        this.downlink = downlink;
        this.sample = sample;
        List<MastView> victimOnly = new ArrayList<>();
        List<MastView> interfererOnly = new ArrayList<>();
        List<MastView> othersOnly = new ArrayList<>();
        for (MastView mast : masts) {
            // A mast's cells are in the order of their networks.
            int first = mast.cells()[0].network();
            boolean mixed = mast.cells()[mast.cells().length - 1].network() != first;
            switch (first) {
                case Deployment.VICTIM -> (mixed ? shared : victimOnly).add(mast);
                case Deployment.INTERFERER -> (mixed ? ofInterferers : interfererOnly).add(mast);
                default -> othersOnly.add(mast);
            }
            if (mixed && downlink.deployment().masts().get(mast.index()).carries(Deployment.INTERFERER)) {
                withInterferer.add(mast);
            }
        }
        noise = downlink.grid().row(downlink.noiseDb()).trimmed();
        noiseAndOthers = times(noise, othersOnly, Filters.at(0));
        ofInterferer = times(Row.constant(1, noise.from(), noise.from()), interfererOnly, Filters.INTERFERER_ONLY);

        List<MastLevels> unshared = levels(victimOnly, Filters.ALONE);
        List<MastLevels> servers = new ArrayList<>(unshared);
        servers.addAll(levels(shared, Filters.ALONE));
        ofVictim = contest(servers);
        enter(ofVictim, unshared);
    }

    /** About how many entries of rows have been worked out so far. */
    long work() {
        return work;
    }

    /** Of the interferer's power, before the ACIR. */
    Row aci() {
        return times(ofInterferer, withInterferer, Filters.INTERFERER_ONLY);
    }

    /** Of 1/SINR with no interferer. */
    Row alone() {
        return withShared(Filters.ALONE).outcome(noise);
    }

    /** Of 1/SINR with all interferers. */
    Row at(double acirDb) {
        Filters filters = Filters.at(acirDb);
        Row background = noiseAndOthers.times(downlink.grid().stronger(ofInterferer, -acirDb));
        // One product of rows is a quarter of what a mast in the contest takes.
        work += ofVictim.entries() / 4;
        return withShared(filters)
                .outcome(times(background, ofInterferers, filters).trimmed());
    }

    private ServerSelection withShared(Filters filters) {
        if (shared.isEmpty()) {
            return ofVictim;
        }
        List<MastLevels> masts = levels(shared, filters);
        ServerSelection contest = new ServerSelection(ofVictim, windowStart(masts));
        enter(contest, masts);
        return contest;
    }

    private void enter(ServerSelection contest, List<MastLevels> masts) {
        contest.enter(masts);
        work += (long) masts.size() * contest.entries();
    }

    /** A row times those of masts that cannot serve. */
    private Row times(Row row, List<MastView> masts, Filters filters) {
        Row product = row;
        for (MastLevels mast : levels(masts, filters)) {
            product = product.times(mast.row());
        }
        return masts.isEmpty() ? row : product.trimmed();
    }

    private List<MastLevels> levels(List<MastView> masts, Filters filters) {
        // Of masts that tie at the minimum coupling loss, the one that the scenario lists first serves.
        masts.subList(0, Math.min(downlink.unpooled(), masts.size())).sort(Comparator.comparingInt(MastView::index));
        List<MastLevels> levels = new ArrayList<>();
        for (int i = 0, pool; i < masts.size(); i += pool) {
            // Pools are powers of two, and grow as the masts get weaker.
            pool = i < downlink.unpooled() ? 1 : Integer.lowestOneBit(masts.size() - i);
            levels.add(new MastLevels(downlink, masts.subList(i, i + pool), filters, sample));
            work += levels.get(levels.size() - 1).work();
        }
        return levels;
    }

    /** Over the levels at which a server is likely, with a window that holds every SINR that they can give. */
    private ServerSelection contest(List<MastLevels> servers) {
        int level = Integer.MIN_VALUE;
        int windowEnd = Integer.MIN_VALUE;
        for (MastLevels mast : servers) {
            level = Math.max(level, mast.highest());
            // A server's own other cells may bound SINR more closely than the noise does.
            windowEnd = Math.max(windowEnd, mast.end());
        }
        int highest = level;
        double[] above = new double[servers.size()];
        for (double allUnder = 1; allUnder > UNLIKELY; level--) {
            highest = allUnder > 1 - UNLIKELY ? level : highest;
            allUnder = 1;
            for (int j = 0; j < above.length; j++) {
                above[j] += servers.get(j).probability(level);
                double under = 1 - above[j];
                for (int i = 0; i < servers.get(j).doublings(); i++) {
                    under *= under;
                }
                allUnder *= under;
            }
        }
        int from = windowStart(servers);
        return new ServerSelection(
                level + 1,
                highest,
                sample.serverWeights(),
                from,
                Math.max(from + 1, Math.min(windowEnd, noise.to() + highest)));
    }

    private static int windowStart(List<MastLevels> masts) {
        int from = 0;
        for (MastLevels mast : masts) {
            from = Math.min(from, mast.start());
        }
        return from;
    }
}
