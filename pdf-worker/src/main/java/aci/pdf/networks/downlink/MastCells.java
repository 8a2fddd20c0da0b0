package aci.pdf.networks.downlink;

import static aci.pdf.networks.rows.Grid.NEPERS_PER_DB;

import aci.pdf.networks.rows.Grid;
import aci.pdf.networks.rows.Row;
import aci.pdf.networks.rows.ServerSelection.State;
import org.jspecify.annotations.Nullable;

/** The cells of one mast behind the handset's filters. It makes their rows, given the level of each. */
record MastCells(Grid grid, Filters filters, Cell[] cells) {
    static final Row NO_POWER = Row.constant(1, 0, 1);

    /** Cells that always send add up as powers, and each other one brings its own row. All count from {@code overDb}. */
    State state(double probability, double[] levelsDb, int best, double overDb) {
        double fixed = 0;
        Row random = null;
        for (int k = 0; k < cells.length; k++) {
            Cell.Factor factor = cells[k].factor();
            if (k != best && factor == null) {
                fixed += Math.exp(NEPERS_PER_DB * (levelsDb[k] - overDb));
            } else if (k != best && factor != null && filters.hears(cells[k])) {
                random = times(random, factor.times(grid.row(levelsDb[k] - overDb)));
            }
        }
        Row rest = withFixed(random, fixed);
        Cell.Factor factor = cells[best].factor();
        return new State(
                probability,
                rest,
                factor == null
                        ? withFixed(random, fixed + Math.exp(NEPERS_PER_DB * (levelsDb[best] - overDb)))
                        : rest.times(factor.times(grid.row(levelsDb[best] - overDb))));
    }

    /** The strongest of the victim's cells, if any is heard; they come first. Else the strongest of all. */
    int strongest(double[] levelsDb) {
        boolean victimOnly = cells[0].sector().victim() && filters.hears(cells[0]);
        int best = 0;
        for (int k = 1; k < cells.length; k++) {
            if (levelsDb[k] > levelsDb[best]
                    && (!victimOnly || cells[k].sector().victim())) {
                best = k;
            }
        }
        return best;
    }

    /** About how many entries of rows a state took: those of its own, and of one for each random cell. */
    int work(State state) {
        int rows = 1;
        for (Cell cell : cells) {
            rows += cell.factor() != null && filters.hears(cell) ? 1 : 0;
        }
        return rows * (state.whole().to() - state.whole().from());
    }

    double ceilingDb(int cell) {
        return cells[cell].ceilingDb() - filters.lossDb(cells[cell]);
    }

    private Row withFixed(@Nullable Row random, double power) {
        if (power == 0) {
            return random == null ? NO_POWER : random;
        }
        return times(random, grid.row(Math.log(power) / NEPERS_PER_DB));
    }

    private static Row times(@Nullable Row soFar, Row row) {
        return soFar == null ? row : soFar.times(row);
    }
}
