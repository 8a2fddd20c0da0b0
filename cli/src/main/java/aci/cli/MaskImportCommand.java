package aci.cli;

import aci.cli.exit.Refusal;
import aci.cli.input.InputFile;
import aci.files.masks.MaskImport;
import aci.model.json.Json;
import aci.model.json.UnreadableException;
import aci.model.masks.FoundMask;
import aci.model.masks.MaskFile;
import aci.model.masks.MaskUnits;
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

/** {@code aci masks import}. */
@Command(
        name = "import",
        description =
                "Prints a mask as the spectrum block of a scenario, or lists the masks of a file that has several.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class MaskImportCommand implements Runnable {
    @Parameters(
            paramLabel = "FILE",
            description = "CSV, .xlsx, an analyser's trace, or SEAMCAT's text, .sli or .sws; - for standard input.")
    String file;

    @Option(
            names = "--mask",
            paramLabel = "NAME",
            description = "Which mask to take, by name or by its number in the list.")
    @Nullable
    String wanted;

    @Option(
            names = "--transmit-dbm",
            paramLabel = "DBM",
            description = "The carrier's power, for an emission mask in dBm.")
    @Nullable
    Double transmitDbm;

    @Option(
            names = "--reference-khz",
            paramLabel = "KHZ",
            description = "The reference bandwidth, for an emission mask of two columns.")
    @Nullable
    Double referenceKhz;

    @Option(
            names = "--cochannel-level",
            paramLabel = "LEVEL",
            description = "For a blocking mask in dBm or protection ratios: its value at 0 dB of attenuation.")
    @Nullable
    Double cochannelLevel;

    @Option(
            names = {"--centre-mhz", "--center-mhz"},
            paramLabel = "MHZ",
            description = "The channel's centre, for a mask over absolute frequencies.")
    @Nullable
    Double centreMhz;

    @Option(
            names = "--channel-mhz",
            paramLabel = "MHZ",
            description = "The channel's width, for offsets from its edge.")
    @Nullable
    Double channelMhz;

    @Option(
            names = "--titles",
            paramLabel = "TITLES",
            description =
                    "What the columns of numbers hold, in place of the file's titles, such as 'Offset (kHz),Level (dBr)'.")
    @Nullable
    String titles;

    @Spec
    CommandSpec spec;

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        try {
            List<FoundMask> masks =
                    MaskImport.read(InputFile.read(file, MaskFile.MAX_BYTES), InputFile.stem(file), titles);
            if (masks.size() > 1 && wanted == null) {
                IntStream.range(0, masks.size())
                        .forEach(
                                i -> out.printf("%3d  %s%n", i + 1, masks.get(i).describe()));
                err.println("The file has " + masks.size() + " masks. Pick one with --mask and its number or name.");
                return;
            }
            MaskUnits.Imported imported = new MaskUnits(
                            transmitDbm, referenceKhz, cochannelLevel, centreMhz, channelMhz)
                    .imported(wanted == null ? masks.get(0) : FoundMask.pick(masks, wanted));
            out.println(layOut(imported.block()));
            imported.notes().forEach(note -> err.println(Text.printable(note)));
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
