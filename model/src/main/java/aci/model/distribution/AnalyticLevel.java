package aci.model.distribution;

/**
 * The analytic engine's answer for one quantity at ACIR = 0 dB.
 *
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public record AnalyticLevel(LevelTable table, double meanDb, double varianceDb2, Accuracy accuracy) {
    /** The engine's own estimate of its errors, and the method that it chose. */
    public record Accuracy(String method, double cdfError, double meanErrorDb) {}
}
