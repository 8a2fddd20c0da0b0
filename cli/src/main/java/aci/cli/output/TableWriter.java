package aci.cli.output;

import static java.util.Objects.requireNonNull;

import aci.cli.input.Input;
import aci.model.result.Agreement;
import aci.model.result.Result;
import aci.model.text.Text;
import aci.study.Registry;
import java.io.PrintWriter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** For each result: the answer, the figures of both engines, and their agreement. */
public final class TableWriter implements ResultWriter {
    static final Registry<ResultTables> STUDIES = Registry.load(ResultTables.class);

    private final PrintWriter out;
    private boolean first = true;

    public TableWriter(PrintWriter out) {
        this.out = out;
    }

    @Override
    public void write(Input input, Result result, byte[] json) {
        if (!first) {
            out.println();
        }
        first = false;
        String id = Text.printable(result.id());
        if (result.guardBands() == null) {
            out.println(id + ": " + result.status().word());
            return;
        }
        STUDIES.of(requireNonNull(result.anyScenario())).print(out, id, result);
        Agreement agreement = result.agreement();
        if (agreement == null) {
            return;
        }
        out.println();
        out.printf(
                Locale.ROOT,
                "  The engines %s (%,d samples; analysis %.0f ms, simulation %.0f ms).%n",
                agreement.verdict().word(),
                agreement.samples(),
                result.timings().analyticMs(),
                result.timings().monteCarloMs());
        statistics("ACI", agreement);
        if (agreement.cir() != null) {
            statistics("C/I", agreement.cir());
        }
        if (agreement.wanted() != null) {
            distance("Wanted power", agreement.wanted(), "");
        }
        if (agreement.sinr() != null) {
            distance(
                    "SINR",
                    agreement.sinr(),
                    ", the largest, " + where(agreement.sinr().acirDb()));
        }
        loss("Throughput", agreement.loss());
        loss("Edge loss", agreement.edgeLoss());
        if (agreement.detectableLossError() != null) {
            out.println(
                    "  This check would have seen an error of " + Text.fixed(100 * agreement.detectableLossError(), 2)
                            + " percentage points or more in any mean loss above.");
        }
    }

    private void loss(String quantity, Agreement.@Nullable LossCheck check) {
        if (check != null) {
            out.printf(
                    Locale.ROOT,
                    "  %s: difference %+.3f percentage points (limit %.3f), the nearest to its limit, %s.%n",
                    quantity,
                    100 * check.difference(),
                    100 * check.critical(),
                    where(check.acirDb()));
        }
    }

    private void distance(String quantity, Agreement.CdfCheck check, String place) {
        out.printf(
                Locale.ROOT,
                "  %s: KS distance %.2g (limit %.2g)%s.%n",
                quantity,
                check.ksDistance(),
                check.ksCritical(),
                place);
    }

    private static String where(@Nullable Double acirDb) {
        return acirDb == null ? "without the interferer" : "at an ACIR of " + Text.number(acirDb) + " dB";
    }

    private void statistics(String quantity, Agreement agreement) {
        out.printf(
                Locale.ROOT,
                "  %s: KS distance %.2g (limit %.2g, p = %.2g), mean difference %+.4f dB (limit %.4f),%n",
                quantity,
                agreement.ksDistance(),
                agreement.ksCritical(),
                agreement.ksPValue(),
                agreement.meanDifferenceDb(),
                agreement.meanCriticalDb());
        out.printf(
                Locale.ROOT,
                "       variance ratio %s, Hellinger distance %.4f, upper tail %s.%n",
                TextTable.fixed(agreement.varianceRatio(), 4),
                agreement.hellingerDistance(),
                tail(agreement));
    }

    private static String tail(Agreement agreement) {
        long made = agreement.upperTail().stream()
                .takeWhile(check -> !Boolean.FALSE.equals(check.made()))
                .count();
        if (agreement.failedChecks().contains("upperTail")) {
            return "off";
        }
        // The checks start at 1e-2, and each is ten times rarer.
        return made == agreement.upperTail().size()
                ? "as expected"
                : made == 0 ? "not checked" : "as expected to 1e-" + (made + 1) + " and not checked beyond";
    }
}
