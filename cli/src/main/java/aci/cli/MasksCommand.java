package aci.cli;

import aci.cli.exit.Refusal;
import aci.cli.input.InputFile;
import aci.model.json.Json;
import aci.model.json.UnreadableException;
import aci.model.masks.FoundMask;
import aci.model.masks.MaskFile;
import aci.model.masks.MaskUnits;
import aci.model.spectrum.EmissionPreset;
import aci.model.spectrum.HandsetSelectivity;
import aci.model.text.Text;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code aci masks} and {@code aci masks import}. */
@Command(name = "masks", description = "Lists the emission and selectivity presets.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class MasksCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        out.println("Emission presets (spectrum.emission.preset)");
        for (EmissionPreset preset : EmissionPreset.all()) {
            Double maxDbm = preset.maxTransmitDbm();
            out.printf(
                    "%n  %-20s %s%s%s%n",
                    preset.name(),
                    preset.title(),
                    maxDbm == null ? "" : ", up to " + Text.number(maxDbm) + " dBm",
                    preset.name().equals(EmissionPreset.DEFAULT) ? " (the default)" : "");
            for (EmissionPreset.Table table : preset.tables()) {
                Double upToDbm = table.upToTransmitDbm();
                out.printf(
                        "  %-20s %s: %s MHz%s%n",
                        "",
                        table.source(),
                        Text.numbers(table.channelsMhz()),
                        upToDbm == null ? "" : ", up to " + Text.number(upToDbm) + " dBm");
            }
        }
        out.printf("%nSelectivity presets (spectrum.selectivity.preset)%n%n");
        out.printf("  %-20s LTE handset, our model of the ACS and in-band blocking tests%n", HandsetSelectivity.NAME);
        out.printf(
                "  %-20s TS 36.101 tables 7.5.1-1 and 7.6.1.1-1: %s MHz%n",
                "", Text.numbers(HandsetSelectivity.channelsMhz()));
    }

    @Command(
            name = "import",
            description =
                    "Prints a mask as the spectrum block of a scenario, or lists the masks of a file that has several.",
            sortOptions = false)
    void importMask(
            @Parameters(
                            paramLabel = "FILE",
                            description =
                                    "A SEAMCAT text mask, library (.sli) or workspace (.sws), or CSV; - for standard input.")
                    String file,
            @Option(
                            names = "--mask",
                            paramLabel = "NAME",
                            description = "Which mask to take, by name or by its number in the list.")
                    @Nullable
                    String wanted,
            @Option(
                            names = "--transmit-dbm",
                            paramLabel = "DBM",
                            description = "The carrier's power, for an emission mask in dBm.")
                    @Nullable
                    Double transmitDbm,
            @Option(
                            names = "--reference-khz",
                            paramLabel = "KHZ",
                            description = "The reference bandwidth, for an emission mask of two columns.")
                    @Nullable
                    Double referenceKhz,
            @Option(
                            names = "--cochannel-level",
                            paramLabel = "LEVEL",
                            description =
                                    "For a blocking mask in dBm or protection ratios: its value at 0 dB of attenuation.")
                    @Nullable
                    Double cochannelLevel) {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        try {
            List<FoundMask> masks = MaskFile.read(InputFile.read(file, MaskFile.MAX_BYTES), InputFile.stem(file));
            if (masks.size() > 1 && wanted == null) {
                IntStream.range(0, masks.size())
                        .forEach(
                                i -> out.printf("%3d  %s%n", i + 1, masks.get(i).describe()));
                err.println("The file has " + masks.size() + " masks. Pick one with --mask and its number or name.");
                return;
            }
            FoundMask mask = wanted == null ? masks.get(0) : FoundMask.pick(masks, wanted);
            JsonNode block = new MaskUnits(transmitDbm, referenceKhz, cochannelLevel).block(mask);
            out.println(layOut(block));
            if (block.get("spectrum").has("selectivity") && cochannelLevel == null) {
                err.println(FoundMask.READ_AS_ATTENUATION);
            }
        } catch (UnreadableException e) {
            throw Refusal.badInput(file + ": " + e.reason());
        }
    }

    /** A point a line. The block holds only numbers and our own names, so plain replacing is safe. */
    private static String layOut(JsonNode block) {
        return Json.writeText(block)
                .replace(":", ": ")
                .replace(",", ", ")
                .replace("[[", "[\n  [")
                .replace("], [", "],\n  [")
                .replace("]]", "]\n]");
    }
}
