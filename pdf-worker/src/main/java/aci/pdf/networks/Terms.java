package aci.pdf.networks;

import aci.pdf.ray.Decibels;
import aci.pdf.ray.OffsetSink;
import aci.pdf.rows.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One position's share of the SINR distributions while it is added up: for each offset that is kept out of the transform,
 * a row without the other network and one for each rung.
 */
final class Terms {
    /** A less likely server's other cells are taken at the node alone, and not over its patch. */
    private static final double LIKELY = 0.1;

    static final class Term {
        final Row[] rows;
        private Link.Powers offset = Link.Powers.NONE;
        /** Where the offset is a link's {@link Link#own}, which changes with the position: that link and its mast. */
        private @Nullable Link server;

        private int mast;

        private Term(int count) {
            rows = Stream.generate(Row::new).limit(count).toArray(Row[]::new);
        }
    }

    private final Rungs rungs;
    private final List<Term> terms = new ArrayList<>();
    private int used;

    Terms(Rungs rungs) {
        this.rungs = rungs;
    }

    void start() {
        used = 0;
    }

    /** The probability that has been added. */
    double mass() {
        double mass = 0;
        for (int i = 0; i < used; i++) {
            mass += terms.get(i).rows[0].mass();
        }
        return mass;
    }

    /** The term with an offset that holds at any position. */
    Term of(Link.Powers offset) {
        return of(offset, -1, null);
    }

    /** The term in which a link serves with no cell at its ceiling. */
    Term of(int mast, Link server) {
        return of(server.own(), mast, server);
    }

    /** The term in which only cells of the other network are at theirs, so that all of those are inside the transform. */
    Term ofVictimCells(int mast, Link server) {
        return of(new Link.Powers(server.own().victim(), 0), mast, server);
    }

    private Term of(Link.Powers offset, int mast, @Nullable Link server) {
        for (int i = 0; i < used; i++) {
            Term term = terms.get(i);
            if (term.mast == mast
                    && near(term.offset.victim(), offset.victim())
                    && near(term.offset.other(), offset.other())) {
                return term;
            }
        }
        if (used == terms.size()) {
            terms.add(new Term(rungs.count));
        }
        Term term = terms.get(used++);
        term.offset = offset;
        term.server = server;
        term.mast = mast;
        for (int rung = 0; rung < rungs.count; rung++) {
            term.rows[rung].open(rungs.firstNodes[rung], rungs.firstNodes[rung]).settle();
        }
        return term;
    }

    /** Hands all on, times a factor. */
    void finish(double factor, OffsetSink[] mixtures, @Nullable OwnCells own, int node) {
        for (Term term : terms.subList(0, used)) {
            Link server = term.server;
            double shareSpread = 0;
            if (own != null
                    && server != null
                    && term.rows[0].mass() > LIKELY
                    && term.offset.victim() + term.offset.other() > 0) {
                shareSpread = own.shareSpread;
                handOn(term, own.spread(term.mast, server.lineOfSight, node), factor * shareSpread, mixtures);
            }
            if (shareSpread < 1) {
                handOn(
                        term,
                        new OwnCells.Spread(new Link.Powers[] {term.offset}, new double[] {1}),
                        factor * (1 - shareSpread),
                        mixtures);
            }
        }
    }

    private void handOn(Term term, OwnCells.Spread spread, double factor, OffsetSink[] mixtures) {
        double[] offsetsDb = new double[spread.offsets().length];
        for (int rung = 0; rung < rungs.count; rung++) {
            for (int i = 0; i < offsetsDb.length && (rung == 0 || term.offset.other() > 0); i++) {
                offsetsDb[i] = Decibels.of(spread.offsets()[i].of(rungs.blends[rung]));
            }
            Row row = rungs.completed(term.rows[rung], rung);
            if (term.server == null) {
                mixtures[rung].addExact(offsetsDb[0], row, 0, factor);
            } else {
                mixtures[rung].addSpread(offsetsDb, spread.shares(), row, factor);
            }
        }
    }

    /** Within 0.01 dB. */
    private static boolean near(double a, double b) {
        return Math.abs(a - b) <= 0.002 * a;
    }
}
