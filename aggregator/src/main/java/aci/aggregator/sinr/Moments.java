package aci.aggregator.sinr;

import aci.model.distribution.NetworkTally;
import java.math.BigDecimal;

/**
 * Of a simulated throughput, alone or lost, in bit/s/Hz.
 *
 * @param covariance with the throughput alone
 */
record Moments(double mean, double variance, double covariance) {
    static Moments of(NetworkTally.Sinr figure, NetworkTally.Sinr alone) {
        long samples = alone.levelsDb().total();
        BigDecimal sum = figure.sumBitsPerHz();
        return new Moments(
                sum.doubleValue() / samples,
                Math.max(0, centred(figure.sumOfSquares(), sum, sum, samples)),
                centred(figure.sumOfProducts(), sum, alone.sumBitsPerHz(), samples));
    }

    static Moments alone(NetworkTally tally) {
        return of(tally.alone(), tally.alone());
    }

    private static double centred(BigDecimal sumOfProducts, BigDecimal sum, BigDecimal otherSum, long samples) {
        return sumOfProducts
                        .multiply(BigDecimal.valueOf(samples))
                        .subtract(sum.multiply(otherSum))
                        .doubleValue()
                / samples
                / Math.max(1, samples - 1);
    }
}
