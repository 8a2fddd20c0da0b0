package aci.pdf.networks.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * The sum over which mast serves, for each level y of the server. It keeps two running products over the masts that have
 * entered: {@code none}, in which all are under y, and {@code one}, in which one serves at y. Both are rows of the
 * interference over the server's power. Equation N4 of docs/network-methods.md.
 */
public final class ServerSelection {
    /** A mast, as the contest sees it. */
    public interface Candidate {
        /** The row of its power, over the levels under one. It needs to be right within a window only. */
        Row under(int level, int from, int to);

        /** What it is at one level. */
        State at(int level);

        /** It stands for 2 to the power of this many independent masts. */
        int doublings();
    }

    /**
     * A mast whose strongest cell has some level, with its cells' powers over that level.
     *
     * @param rest the row of its other cells, for when it serves
     * @param whole that of all its cells, for when it interferes
     */
    public record State(double probability, Row rest, Row whole) {}

    /** A mast while the server's level rises, with the running sum of its rows at the levels passed. */
    private final class RunningSum {
        private final Candidate mast;
        private final Row under;
        private int level = lowest();
        private double passed;
        private State given;
        private Row rest;
        private Row whole;

        RunningSum(Candidate mast) {
            this.mast = mast;
            under = mast.under(level, from - highest(), to - level);
            given = mast.at(level);
            rest = given.rest.over(from, to);
            whole = given.whole.over(from, to);
        }

        void enter(Term term) {
            for (; level <= term.level; level++) {
                State state = mast.at(level);
                if (state.whole != given.whole) {
                    given = state;
                    rest = state.rest.over(from, to);
                    whole = state.whole.over(from, to);
                }
                // The window moves left as y rises. The rows of the levels passed are flat where it now starts.
                int at = under.index(from - level);
                float mass = (float) state.probability;
                under.re[at] += (float) passed;
                passed += state.probability;
                if (level == term.level) {
                    Loops.BEST.enter(term.none, term.one, under, at, mass, rest, whole, mast.doublings());
                } else if (mass > 0) {
                    Loops.BEST.add(under, at, mass, whole, 0, to - from);
                }
            }
        }
    }

    /** The two products at one level of the server. */
    private record Term(int level, Row none, Row one) {}

    private final List<Term> terms = new ArrayList<>();
    private final int from;
    private final int to;

    /**
     * Over the server's levels from the lowest to the highest, with rows in a window.
     *
     * @param weight how many levels each one stands for, which is 0 for most but not for all
     */
    public ServerSelection(int lowest, int highest, IntUnaryOperator weight, int from, int to) {
        for (int level = lowest; level <= highest || terms.isEmpty(); level++) {
            if (weight.applyAsInt(level) > 0) {
                terms.add(new Term(level, Row.constant(weight.applyAsInt(level), from, to), Row.zero(from, to)));
            }
        }
        this.from = from;
        this.to = terms.get(0).none.to();
    }

    /** A copy that other masts can enter, whose window starts at least so early. */
    public ServerSelection(ServerSelection other, int start) {
        from = Math.min(start, other.from);
        for (Term term : other.terms) {
            terms.add(new Term(term.level, term.none.over(from, other.to), term.one.over(from, other.to)));
        }
        to = terms.get(0).none.to();
    }

    /** Of masts at the same level, the first to enter serves. */
    public void enter(List<? extends Candidate> masts) {
        for (Candidate mast : masts) {
            RunningSum rising = new RunningSum(mast);
            for (Term term : terms) {
                rising.enter(term);
            }
        }
    }

    /**
     * The row of 1/SINR. Equation N5.
     *
     * @param background the row of the noise and of all that cannot serve
     */
    public Row outcome(Row background) {
        Row sum = Row.zero(Math.min(from, background.from() + lowest()), to);
        Row wide = background.covering(sum.from() - highest(), sum.to() - lowest());
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            // The wider row is kept, since the next ACIR needs it too.
            Row one = term.one.covering(sum.from(), sum.to());
            terms.set(i, new Term(term.level, term.none, one));
            sum.addProduct(one, wide.stronger(-term.level));
        }
        return sum;
    }

    /** Those of one row for each level that is taken. */
    public int entries() {
        return terms.size() * (to - from);
    }

    private int lowest() {
        return terms.get(0).level;
    }

    private int highest() {
        return terms.get(terms.size() - 1).level;
    }
}
