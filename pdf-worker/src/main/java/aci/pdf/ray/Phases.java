package aci.pdf.ray;

import aci.pdf.rows.Row;

/** One transform at every grain, dealt out into a row for each phase of a step, so that any level is a shifted row. */
final class Phases {
    private final Row[] rows;
    private final int stepBits;

    Phases(int grainsPerStep, int firstGrain, double mass, double[] re, double[] im) {
        rows = new Row[grainsPerStep];
        stepBits = Integer.numberOfTrailingZeros(grainsPerStep);
        for (int i = 0; i < grainsPerStep; i++) {
            int grain = firstGrain + i;
            rows[grain & (grainsPerStep - 1)] = Row.of(grain >> stepBits, mass, re, im, i, grainsPerStep);
        }
    }

    void addTo(Row row, int levelGrains, double weight) {
        row.add(rows[levelGrains & (rows.length - 1)], levelGrains >> stepBits, weight);
    }

    void multiply(Row row, int levelGrains) {
        row.multiply(rows[levelGrains & (rows.length - 1)], levelGrains >> stepBits);
    }
}
