package aci.model.reading;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Evenly spaced values, counted in decimal so that 0 to 0.3 by 0.1 ends on 0.3.
 *
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public final class Steps {
    private Steps() {}

    public static double count(double from, double to, double step) {
        return BigDecimal.valueOf(to)
                        .subtract(BigDecimal.valueOf(from))
                        .divide(BigDecimal.valueOf(step), 0, RoundingMode.FLOOR)
                        .doubleValue()
                + 1;
    }

    public static List<Double> between(double from, double to, double step) {
        return IntStream.range(0, (int) count(from, to, step))
                .mapToObj(i -> BigDecimal.valueOf(step)
                        .multiply(BigDecimal.valueOf(i))
                        .add(BigDecimal.valueOf(from))
                        .doubleValue())
                .toList();
    }
}
