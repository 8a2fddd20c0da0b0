package aci.pdf.networks.downlink;

import static aci.pdf.networks.rows.Grid.NEPERS_PER_DB;

import aci.pdf.networks.rows.Grid;
import aci.pdf.networks.rows.Row;
import aci.pdf.networks.rows.ServerSelection;
import aci.pdf.networks.rows.ServerSelection.State;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A mast's random power, given the common shadowing: the probability of each level of its leading cell, and the rows of
 * its cells over that level. Made from several masts, it is their mean, and stands for that many independent copies.
 * Equation N3 of docs/network-methods.md.
 */
final class MastLevels implements ServerSelection.Candidate {
    /** A rest of the probability that is this small stays at the last level before it. */
    private static final double NEGLIGIBLE = 1e-4;

    private final Grid grid;
    private final double roundingUp;
    private final int doublings;

    /** Under the floor's reach all cells move together, so one pair of rows serves all those levels. */
    private final State together;

    private int lowest;
    private float[] togetherMasses = new float[0];

    /** The levels that have rows of their own. */
    private final Map<Integer, List<State>> apart = new HashMap<>();

    private int lowestApart = Integer.MAX_VALUE;
    private long work;

    /** @param masts a power of two of them */
    MastLevels(Downlink downlink, List<MastView> masts, Filters filters, Sample sample) {
        grid = downlink.grid();
        roundingUp = sample.roundingUp();
        double common = sample.common() * downlink.commonShare();
        double own = downlink.ownShare();
        doublings = Integer.numberOfTrailingZeros(masts.size());
        double share = 1.0 / masts.size();
        List<State> shapes = new ArrayList<>();
        for (MastView mast : masts) {
            MastCells cells = new MastCells(grid, filters, mast.cells());
            for (MastView.Sight sight : mast.sights()) {
                boolean merged =
                        masts.size() > 1 || sight.hasShapeOf(mast.sights().get(0));
                add(cells, sight, share * sight.probability(), common, own, merged ? shapes : null);
            }
        }
        together = shapes.isEmpty() ? new State(0, MastCells.NO_POWER, MastCells.NO_POWER) : mixed(shapes);
    }

    /** About how many entries of rows it took to make. */
    long work() {
        return work;
    }

    int highest() {
        return lowest + togetherMasses.length - 1;
    }

    /** Of one copy. */
    double probability(int level) {
        double sum = togetherMass(level);
        if (level >= lowestApart) {
            for (State state : apart.getOrDefault(level, List.of())) {
                sum += state.probability();
            }
        }
        return sum;
    }

    /** Left of this, its rows are flat. */
    int start() {
        int start = together.whole().trimmed().from();
        for (List<State> states : apart.values()) {
            start = Math.min(
                    start, states.get(states.size() - 1).whole().trimmed().from());
        }
        return start;
    }

    /** From here on, the row of a server's other cells is zero; it never is if they may all be silent. */
    int end() {
        int end = together.probability() > 0 ? end(together.rest().trimmed()) : Integer.MIN_VALUE;
        for (List<State> states : apart.values()) {
            for (State state : states) {
                end = Math.max(end, end(state.rest()));
            }
        }
        return end;
    }

    @Override
    public int doublings() {
        return doublings;
    }

    @Override
    public State at(int level) {
        State usual = new State(togetherMass(level), together.rest(), together.whole());
        if (level < lowestApart || !apart.containsKey(level)) {
            return usual;
        }
        List<State> states = new ArrayList<>(apart.get(level));
        states.add(usual);
        return mixed(states);
    }

    @Override
    public Row under(int level, int from, int to) {
        int count = Math.max(0, Math.min(togetherMasses.length, level - lowest));
        Row sum = together.whole().scattered(lowest, togetherMasses, count, from, to);
        for (Map.Entry<Integer, List<State>> states : apart.entrySet()) {
            for (int i = 0; states.getKey() < level && i < states.getValue().size(); i++) {
                State state = states.getValue().get(i);
                sum = sum.plus(state.probability(), state.whole().stronger(states.getKey()));
            }
        }
        return sum;
    }

    /** Of the power of all copies, for masts that cannot serve. */
    Row row() {
        Row row = under(
                highest() + 1,
                together.whole().from() - highest(),
                together.whole().to() - lowest);
        for (int i = 0; i < doublings; i++) {
            row = row.times(row);
        }
        return row;
    }

    /** @param shapes collects the rows of the levels that move together; null keeps them apart */
    private void add(
            MastCells mast,
            MastView.Sight sight,
            double weight,
            double common,
            double own,
            @Nullable List<State> shapes) {
        Cell[] cells = mast.cells();
        double[] sigmasDb = sight.sigmasDb();
        double[] meansDb = new double[cells.length];
        for (int k = 0; k < cells.length; k++) {
            meansDb[k] =
                    sight.mediansDb()[k] + common * sigmasDb[k] - mast.filters().lossDb(cells[k]);
        }
        int lead = mast.strongest(meansDb);
        boolean alike = true;
        double roomDb = Double.POSITIVE_INFINITY;
        for (int k = 0; k < cells.length; k++) {
            if (mast.filters().hears(cells[k])) {
                alike &= sigmasDb[k] == sigmasDb[lead];
                roomDb = Math.min(roomDb, mast.ceilingDb(k) - meansDb[k]);
                // Only the cell with the most shadowing shows how far that moves the others.
                lead = sigmasDb[k] > sigmasDb[lead] ? k : lead;
            }
        }
        Grid.Masses masses = grid.normal(meansDb[lead], own * sigmasDb[lead]);
        int count = masses.values().length;
        double lastUnderFloor = Math.floor((meansDb[lead] + roomDb) / grid.stepDb() + 1e-9);
        int moving = alike ? (int) Math.max(0, Math.min(count, lastUnderFloor + 1 - masses.first())) : 0;

        double left = 1;
        if (moving > 0) {
            // Weighted by its power, the mean of several masts keeps the mean of their sum.
            State shape = mast.state(weight * Math.exp(NEPERS_PER_DB * meansDb[lead]), meansDb, lead, meansDb[lead]);
            work += mast.work(shape);
            cover(masses.first(), masses.first() + moving - 1);
            for (int i = 0, at = masses.first() - lowest; i < moving; i++) {
                if (shapes == null) {
                    putApart(
                            mast,
                            masses.first() + i,
                            new State(weight * masses.values()[i], shape.rest(), shape.whole()));
                } else {
                    togetherMasses[at + i] += (float) weight * masses.values()[i];
                }
                left -= masses.values()[i];
            }
            if (shapes != null) {
                shapes.add(shape);
            }
        }
        for (int i = moving; i < count; i++) {
            double[] levelsDb = new double[cells.length];
            double movedDb = (masses.first() + i) * grid.stepDb() - meansDb[lead];
            boolean allAtCeilings = true;
            for (int k = 0; k < cells.length; k++) {
                double freeDb = meansDb[k] + (alike ? movedDb : movedDb * sigmasDb[k] / sigmasDb[lead]);
                levelsDb[k] = Math.min(freeDb, mast.ceilingDb(k));
                allAtCeilings &= freeDb >= mast.ceilingDb(k);
            }
            boolean last = allAtCeilings || left < NEGLIGIBLE;
            addApart(weight * (last ? Math.max(0, left) : masses.values()[i]), mast, levelsDb);
            if (last) {
                break;
            }
            left -= masses.values()[i];
        }
    }

    /** A server must stand on the grid, so the whole mast is moved to a step beside it. Any other stays where it is. */
    private void addApart(double probability, MastCells mast, double[] levelsDb) {
        int best = mast.strongest(levelsDb);
        int level = (int) Math.floor(levelsDb[best] / grid.stepDb() + 1 - roundingUp);
        double overDb = mast.cells()[best].sector().victim() ? levelsDb[best] : level * grid.stepDb();
        putApart(mast, level, mast.state(probability, levelsDb, best, overDb));
    }

    private void putApart(MastCells mast, int level, State state) {
        cover(level, level);
        work += mast.work(state);
        lowestApart = Math.min(lowestApart, level);
        apart.computeIfAbsent(level, unseen -> new ArrayList<>()).add(state);
    }

    private float togetherMass(int level) {
        return level < lowest || level > highest() ? 0 : togetherMasses[level - lowest];
    }

    private void cover(int from, int to) {
        lowest = togetherMasses.length == 0 ? from : lowest;
        if (from < lowest || to > highest()) {
            int start = Math.min(from, lowest);
            float[] wider = new float[Math.max(to, highest()) - start + 1];
            System.arraycopy(togetherMasses, 0, wider, lowest - start, togetherMasses.length);
            togetherMasses = wider;
            lowest = start;
        }
    }

    private static int end(Row row) {
        return row.vanishes() ? row.to() : Integer.MAX_VALUE;
    }

    private static State mixed(List<State> states) {
        double total = 0;
        for (State state : states) {
            total += state.probability();
        }
        if (states.size() == 1 || total == 0) {
            return states.get(0);
        }
        Row rest = Row.zero(states.get(0).rest().from(), states.get(0).rest().to());
        Row whole = Row.zero(states.get(0).whole().from(), states.get(0).whole().to());
        for (State state : states) {
            rest = rest.plus(state.probability() / total, state.rest());
            whole = whole.plus(state.probability() / total, state.whole());
        }
        return new State(total, rest, whole);
    }
}
