package aci.pdf.numerics;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;

/** Interpolation on evenly spaced nodes, for a point {@code t} from -1/2 to 1/2 between the middle two. */
public final class Lagrange {
    private Lagrange() {}

    /** The weight of each node at {@code t}. */
    public static double[] weights(int nodes, double t) {
        double[] weights = new double[nodes];
        for (int i = 0; i < nodes; i++) {
            weights[i] = 1;
            for (int j = 0; j < nodes; j++) {
                weights[i] *= j == i ? 1 : (t + (nodes - 1) / 2.0 - j) / (i - j);
            }
        }
        return weights;
    }

    /** Each node's weight as a polynomial in {@code t}, lowest power first. */
    public static double[][] polynomials(int nodes) {
        double[] abscissae = IntStream.range(0, nodes)
                .mapToDouble(i -> i - (nodes - 1) / 2.0)
                .toArray();
        double[][] polynomials = new double[nodes][];
        for (int i = 0; i < nodes; i++) {
            double[] ordinates = new double[nodes];
            ordinates[i] = 1;
            polynomials[i] = new PolynomialFunctionLagrangeForm(abscissae, ordinates).getCoefficients();
        }
        return polynomials;
    }
}
