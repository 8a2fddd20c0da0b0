package aci.model.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import aci.model.json.UnreadableException;
import aci.model.scenario.Coupling;
import aci.model.scenario.Criterion;
import aci.model.scenario.MonteCarlo;
import aci.model.scenario.Network;
import aci.model.scenario.Power;
import aci.model.scenario.Propagation;
import aci.model.scenario.Remark;
import aci.model.scenario.Scenario;
import aci.model.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks a scenario and fills in its defaults. It never throws for bad input. */
public final class ScenarioReader {
    public static final int MAX_ID_LENGTH = 200;
    private static final long MIN_SAMPLES = 1;
    private static final long MAX_SAMPLES = 10_000_000_000L;
    private static final long MAX_LINK_SAMPLES = 100_000_000_000L;
    private static final List<Double> DEFAULT_QUANTILES = List.of(0.01, 0.05, 0.5, 0.95, 0.99);

    private ScenarioReader() {}

    /** @param fallbackId the id of a scenario that gives none that can be used */
    public static Reading read(byte[] bytes, String fallbackId) {
        Remarks remarks = new Remarks();
        Field root;
        try {
            root = new Field(RecordParser.parse(bytes, remarks), remarks);
        } catch (UnreadableException e) {
            return new Reading(fallbackId, null, List.of(new Remark(Remark.WHOLE, e.reason())), List.of(), true);
        }
        String id = id(root.get("id"), fallbackId);
        Scenario scenario = knownVersion(root.get("schemaVersion"), remarks) ? scenario(root, id, remarks) : null;
        if (scenario == null || remarks.errorCount() > 0) {
            return new Reading(id, null, remarks.errors(), List.of(), false);
        }
        Advice.give(scenario, remarks);
        return new Reading(id, scenario, List.of(), remarks.warnings(), false);
    }

    /** Whether text can serve as an id, and so as a key that reads back the same. */
    public static boolean validId(String id) {
        return !id.isBlank()
                && Text.length(id) <= MAX_ID_LENGTH
                && UTF_8.newEncoder().canEncode(id);
    }

    private static String id(Field field, String fallbackId) {
        if (!field.present()) {
            return fallbackId;
        }
        if ((field.node().isTextual() || field.node().isIntegralNumber())
                && validId(field.node().asText())) {
            return field.node().asText();
        }
        field.expected("text of 1 to " + MAX_ID_LENGTH + " characters");
        return fallbackId;
    }

    /** The other fields of a newer version mean nothing to this release, so they draw no errors. */
    private static boolean knownVersion(Field field, Remarks remarks) {
        long version = field.whole(1, Integer.MAX_VALUE, Scenario.SCHEMA_VERSION);
        if (version > Scenario.SCHEMA_VERSION) {
            remarks.error(
                    "schemaVersion",
                    "is " + version + ", newer than this release, which reads version " + Scenario.SCHEMA_VERSION);
        }
        return version <= Scenario.SCHEMA_VERSION;
    }

    private static Scenario scenario(Field root, String id, Remarks remarks) {
        root.allow(
                "schemaVersion",
                "id",
                "cell",
                "interferers",
                "hexGrid",
                "coupling",
                "propagation",
                "power",
                "guardBandsMhz",
                "spectrum",
                "criterion",
                "quantiles",
                "monteCarlo");
        LayoutReader.Layout layout = LayoutReader.read(root);
        Power power = power(root.get("power"));
        Propagation propagation = propagation(root.get("propagation"), power);
        List<Double> guardBandsMhz = GuardBandReader.read(root.get("guardBandsMhz"));
        return new Scenario(
                Scenario.SCHEMA_VERSION,
                id,
                layout.cell(),
                layout.interferers(),
                layout.hexGrid(),
                root.get("coupling").choice(Coupling.INDEPENDENT),
                propagation,
                power,
                guardBandsMhz,
                SpectrumReader.read(root.get("spectrum"), power, guardBandsMhz, remarks),
                criterion(root.get("criterion")),
                quantiles(root.get("quantiles")),
                monteCarlo(root.get("monteCarlo"), layout.count()));
    }

    private static Power power(Field field) {
        field.allow("transmitDbm", "receivedDbm");
        return new Power(
                field.get("transmitDbm").number(new Range(-100, 100), Defaults.TRANSMIT_DBM),
                field.get("receivedDbm").optionalNumber(Range.LEVEL_DB));
    }

    private static Propagation propagation(Field field, Power power) {
        field.allow("pathLossExponent", "shadowingSigmaDb", "shadowingCorrelation", "pathLossAt1KmDb");
        Field loss = field.get("pathLossAt1KmDb");
        Propagation propagation = new Propagation(
                field.get("pathLossExponent").number(new Range(1, 6)),
                field.get("shadowingSigmaDb").number(new Range(0, 20)),
                field.get("shadowingCorrelation").number(new Range(0, 1), Defaults.SHADOWING_CORRELATION),
                loss.optionalNumber(Range.ATTENUATION_DB));
        if (power.receivedDbm() == null && !loss.present()) {
            loss.error("is required for fixed transmit power: a number " + Range.ATTENUATION_DB.describe()
                    + "; or give power.receivedDbm");
        }
        return propagation;
    }

    private static @Nullable Criterion criterion(Field field) {
        if (!field.present()) {
            return null;
        }
        field.allow("maxProbability", "maxAciDbm", "minCirDb", "maxInrDb", "noiseFigureDb");
        field.requireOneOf("maxAciDbm", "minCirDb", "maxInrDb");
        Double maxInrDb = field.get("maxInrDb").optionalNumber(Range.LEVEL_DB);
        Double noiseFigureDb = field.get("noiseFigureDb").optionalNumber(new Range(0, 50));
        if (maxInrDb != null && noiseFigureDb == null) {
            noiseFigureDb = Defaults.NOISE_FIGURE_DB;
        }
        return new Criterion(
                field.get("maxProbability").number(Range.PROBABILITY),
                field.get("maxAciDbm").optionalNumber(Range.LEVEL_DB),
                field.get("minCirDb").optionalNumber(Range.LEVEL_DB),
                maxInrDb,
                noiseFigureDb);
    }

    private static List<Double> quantiles(Field field) {
        return field.present()
                ? field.items(0, 12, "probabilities").stream()
                        .map(item -> item.number(Range.PROBABILITY))
                        .toList()
                : DEFAULT_QUANTILES;
    }

    private static MonteCarlo monteCarlo(Field field, long interfererCount) {
        field.allow("samples", "seed");
        long samples = field.get("samples").whole(MIN_SAMPLES, MAX_SAMPLES, Defaults.SAMPLES);
        if (interfererCount <= Network.MAX_INTERFERERS && samples * interfererCount > MAX_LINK_SAMPLES) {
            field.get("samples")
                    .expected("at most " + MAX_LINK_SAMPLES / interfererCount + " with " + interfererCount
                            + " interferers (samples times interferers may reach 1e11)");
        }
        return new MonteCarlo(samples, field.get("seed").whole(Long.MIN_VALUE, Long.MAX_VALUE, Defaults.SEED));
    }
}
