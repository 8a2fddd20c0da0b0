package aci.pdf.networks;

import static java.util.Objects.requireNonNull;

import aci.pdf.laplace.Lagrange;
import aci.pdf.ray.EdgeCdf;
import aci.pdf.ray.Ray;
import aci.pdf.rows.Row;
import org.jspecify.annotations.Nullable;

/** A level of the serving cell at which the analysis is made: a node of a span, or a ceiling, which is an atom. */
final class ServerLevel {
    /** Weights for consecutive whole steps of the ray, which stand in for one level between them. */
    record Taps(int first, double[] weights) {
        static Taps at(double steps) {
            if (Math.abs(steps - Math.rint(steps)) < 1e-4) {
                return new Taps((int) Math.rint(steps), new double[] {1});
            }
            int below = (int) Math.floor(steps);
            return new Taps(below - 1, Lagrange.weights(4, steps - below - 0.5));
        }
    }

    final double levelDb;
    /** In dB for a node; 1 for a ceiling. */
    final double weight;

    final Taps sharp;

    private final @Nullable LevelSpan span;
    private final int node;
    private final Ray ray;
    private @Nullable Taps smeared;
    private @Nullable Row noise;
    /** The probability that the wanted power has gathered here. */
    private double wanted;

    /** A ceiling. */
    ServerLevel(double levelDb, Ray ray) {
        this(levelDb, null, 0, ray);
    }

    ServerLevel(double levelDb, @Nullable LevelSpan span, int node, Ray ray) {
        this.levelDb = levelDb;
        this.span = span;
        this.node = node;
        this.ray = ray;
        sharp = Taps.at(levelDb / ray.stepDb());
        double[] integral = {span == null ? 1 : 0};
        if (span != null) {
            span.slice(node, 0, (edge, atDb, weightDb) -> integral[0] += weightDb);
        }
        weight = integral[0];
    }

    /** Whether it lies on a step of the ray, with the basis function that all nodes far from an end have. */
    boolean inner() {
        return span != null && span.inner(node) && sharp.weights.length == 1;
    }

    double stepDb() {
        return requireNonNull(span).stepDb();
    }

    /** Whether its span has a node at every step of the ray, so that no power is too narrow for it. */
    boolean resolved() {
        return stepDb() < 1.01 * ray.stepDb();
    }

    /** How far the top of its span lies above it. */
    double headroomDb() {
        return requireNonNull(span).levelDb(0) - levelDb;
    }

    boolean atCeiling() {
        return span == null;
    }

    /**
     * The node's basis function as taps. A power that is too narrow for the span's step, such as noise, is divided by all
     * these levels in place of the node's own: the nodes would otherwise show as steps in the CDF.
     */
    Taps smeared() {
        if (smeared == null) {
            LevelSpan nodes = requireNonNull(span);
            int first = ray.node(nodes.reachDb(node, 1)) - 1;
            double[] weights = new double[ray.node(nodes.reachDb(node, -1)) + 3 - first];
            nodes.slice(node, 0, (edge, atDb, weightDb) -> {
                Taps taps = Taps.at(atDb / ray.stepDb());
                for (int i = 0; i < taps.weights.length; i++) {
                    weights[taps.first + i - first] += taps.weights[i] * weightDb / weight;
                }
            });
            smeared = new Taps(first, weights);
        }
        return smeared;
    }

    /** The transform of the noise over this node's levels. */
    Row noise(double noiseDb) {
        if (noise == null) {
            Taps taps = smeared();
            int first = taps.first + ray.node(-noiseDb - Ray.QUIET_DB);
            noise = new Row().open(first, taps.first + taps.weights.length + ray.node(ray.deadDb() - noiseDb));
            for (int i = 0; i < taps.weights.length; i++) {
                ray.addFixed(noise, noiseDb - (taps.first + i) * ray.stepDb(), taps.weights[i]);
            }
            noise.seal();
        }
        return noise;
    }

    void addWanted(double probability) {
        wanted += probability;
    }

    void spreadWanted(EdgeCdf cdf, double referenceDbm) {
        if (wanted != 0 && span == null) {
            cdf.addMass(EdgeCdf.edgeAfter(levelDb + referenceDbm), wanted);
        } else if (wanted != 0) {
            requireNonNull(span)
                    .slice(node, referenceDbm, (edge, atDb, weightDb) -> cdf.addMass(edge, wanted * weightDb / weight));
        }
        wanted = 0;
    }
}
