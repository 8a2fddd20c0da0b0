package aci.pdf.numerics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss-Legendre nodes and weights on [-1, 1], from Commons Math. Order n is exact up to degree 2n - 1. */
public record GaussRule(double[] nodes, double[] weights) {
    private static final Map<Integer, GaussRule> RULES = new ConcurrentHashMap<>();

    public static GaussRule ofOrder(int order) {
        return RULES.computeIfAbsent(order, points -> {
            GaussIntegrator rule = new GaussIntegratorFactory().legendre(points);
            return new GaussRule(
                    IntStream.range(0, points).mapToDouble(rule::getPoint).toArray(),
                    IntStream.range(0, points).mapToDouble(rule::getWeight).toArray());
        });
    }
}
