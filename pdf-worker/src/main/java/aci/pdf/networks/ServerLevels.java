package aci.pdf.networks;

import aci.pdf.ray.EdgeCdf;
import aci.pdf.ray.Ray;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** The quadrature over the serving cell's level. Its nodes hang from the ceilings, so all positions share them. */
final class ServerLevels {
    /** Of one position's probability. */
    private static final double NEGLIGIBLE = 3e-5;

    /** What is left out is a whole tail, so a node counts as at least this wide, however close the nodes are. */
    private static final double LEAST_TAIL_DB = 2;

    interface Visitor {
        void visit(ServerLevel level, double probability);
    }

    private record SpanKey(double bottomDb, double topDb, double stepDb) {}

    private record Nodes(LevelSpan span, Map<Integer, ServerLevel> levels) {}

    private final Ray ray;
    private final Map<SpanKey, Nodes> spans = new LinkedHashMap<>();
    private final Map<Double, ServerLevel> ceilings = new LinkedHashMap<>();

    ServerLevels(Ray ray) {
        this.ray = ray;
    }

    /** A step up to the given one that is whole steps of the ray, where it can be. */
    double stepDb(double longestDb) {
        double grainDb = Math.max(ray.stepDb(), Ray.COARSEST_STEP_DB / 2);
        return Math.max(1, Math.floor(longestDb / grainDb + 0.3)) * grainDb;
    }

    /** @param weight the common shadowing's {@link CommonRule#significance}, to judge what is negligible */
    void visit(Contenders contenders, double common, double weight, double stepDb, Visitor visitor) {
        double negligible = NEGLIGIBLE / weight;
        double highestDb = contenders.highestDb(common);
        double topDb = 0;
        for (int i = contenders.ceilingsDb.length - 1; i >= 0; i--) {
            double ceilingDb = contenders.ceilingsDb[i];
            if (ceilingDb > highestDb) {
                continue;
            }
            contenders.evaluate(ceilingDb + LevelSpan.NUDGE_DB, common);
            double upTo = contenders.cdf;
            contenders.evaluate(ceilingDb - LevelSpan.NUDGE_DB, common);
            double atom = upTo - contenders.cdf;
            if (atom > negligible) {
                if (ceilingDb < topDb) {
                    visit(new SpanKey(ceilingDb, topDb, stepDb), contenders, common, highestDb, negligible, visitor);
                }
                visitor.visit(ceilings.computeIfAbsent(ceilingDb, db -> new ServerLevel(db, ray)), atom);
                topDb = ceilingDb;
            }
        }
        visit(new SpanKey(Double.NEGATIVE_INFINITY, topDb, stepDb), contenders, common, highestDb, negligible, visitor);
    }

    void spreadWanted(EdgeCdf cdf, double referenceDbm) {
        ceilings.values().forEach(level -> level.spreadWanted(cdf, referenceDbm));
        spans.values().forEach(nodes -> nodes.levels.values().forEach(level -> level.spreadWanted(cdf, referenceDbm)));
    }

    private void visit(
            SpanKey key, Contenders contenders, double common, double highestDb, double negligible, Visitor visitor) {
        Nodes nodes = spans.computeIfAbsent(
                key, unseen -> new Nodes(new LevelSpan(key.bottomDb, key.topDb, key.stepDb), new HashMap<>()));
        LevelSpan span = nodes.span;
        for (int node = span.nodeAbove(highestDb); node < span.count(); node++) {
            contenders.evaluate(span.levelDb(node), common);
            double densityPerDb = contenders.densityPerDb;
            if (densityPerDb * Math.max(key.stepDb, LEAST_TAIL_DB) > negligible) {
                ServerLevel level = nodes.levels.computeIfAbsent(
                        node, index -> new ServerLevel(span.levelDb(index), span, index, ray));
                visitor.visit(level, densityPerDb * level.weight);
            } else if (contenders.cdf < negligible) {
                return;
            }
        }
    }
}
