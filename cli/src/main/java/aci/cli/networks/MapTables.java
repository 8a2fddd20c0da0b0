package aci.cli.networks;

import aci.cli.output.TextTable;
import aci.model.result.HarmMap;
import aci.model.text.Text;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** What a map shows, in a line, and the masts that cause the most loss. */
final class MapTables {
    private MapTables() {}

    static void print(PrintWriter out, HarmMap map) {
        List<Double> losses =
                map.throughputLoss().stream().filter(Objects::nonNull).sorted().toList();
        out.println("  The map, at a guard band of " + Text.number(map.guardBandMhz()) + " MHz, has points "
                + Text.number(map.stepM()) + " m apart. --report draws it, and --format geojson writes it.");
        if (!losses.isEmpty()) {
            out.println("  Of its " + losses.size() + " points, half lose up to " + lossAt(losses, 0.5)
                    + ", one in twenty over " + lossAt(losses, 0.95) + ", and the worst " + lossAt(losses, 1) + ".");
        }
        List<HarmMap.WorstMast> masts = map.worstMasts();
        if (masts.isEmpty()) {
            return;
        }
        out.println();
        TextTable<Integer> table = new TextTable<Integer>()
                .column("Worst", "masts", rank -> Integer.toString(rank + 1))
                .column(
                        "Share of",
                        "the loss %",
                        rank -> Text.fixed(100 * masts.get(rank).share(), 1));
        if (masts.get(0).latitudeDeg() == null) {
            table.column("East", "m", rank -> Text.fixed(masts.get(rank).eastM(), 0))
                    .column("North", "m", rank -> Text.fixed(masts.get(rank).northM(), 0));
        } else {
            table.column("", "Latitude", rank -> TextTable.fixed(masts.get(rank).latitudeDeg(), 5))
                    .column(
                            "",
                            "Longitude",
                            rank -> TextTable.fixed(masts.get(rank).longitudeDeg(), 5));
        }
        if (masts.stream().anyMatch(mast -> mast.name() != null)) {
            table.column(
                    "",
                    "Name",
                    rank -> Text.printable(
                            Text.shorten(Objects.toString(masts.get(rank).name(), "-"), 50)));
        }
        table.print(out, IntStream.range(0, masts.size()).boxed().toList());
    }

    private static String lossAt(List<Double> sorted, double share) {
        return TextTable.loss(sorted.get((int) Math.round(share * (sorted.size() - 1)))) + " %";
    }
}
