package aci.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import aci.model.json.Json;
import aci.model.reading.Reading;
import aci.model.reading.ScenarioReader;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** Scenarios for the model's tests. Single quotes stand for double ones. */
public final class Samples {
    public static final String PAPER =
            ("{'id':'paper','cell':{'radiusM':50},'interferers':[{'distanceM':50,'count':2}],"
                            + "'propagation':{'pathLossExponent':3,'shadowingSigmaDb':8},'power':{'receivedDbm':-111}}")
                    .replace('\'', '"');

    private Samples() {}

    /** Reads the paper's scenario with some top-level fields replaced. */
    public static Reading with(String fields, Object... arguments) {
        ObjectNode scenario = Json.read(PAPER.getBytes(UTF_8), ObjectNode.class);
        scenario.setAll(Json.read(
                ("{" + String.format(Locale.ROOT, fields, arguments).replace('\'', '"') + "}").getBytes(UTF_8),
                ObjectNode.class));
        return ScenarioReader.read(Json.write(scenario), "key");
    }

    public static Reading read(String text) {
        return ScenarioReader.read(text.getBytes(UTF_8), "key");
    }

    /** Overwrites, drops and repeats random stretches. */
    public static byte[] mutate(byte[] original, long seed, List<String> insertions) {
        SplittableRandom random = new SplittableRandom(seed);
        byte[] bytes = original;
        for (int edit = random.nextInt(1, 4); edit > 0; edit--) {
            int from = random.nextInt(bytes.length + 1);
            int to = Math.min(bytes.length, from + random.nextInt(6));
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            out.write(bytes, 0, from);
            if (random.nextInt(4) == 0) {
                out.write(random.nextInt(256));
            } else {
                out.writeBytes(insertions.get(random.nextInt(insertions.size())).getBytes(UTF_8));
            }
            out.write(bytes, to, random.nextInt(20) == 0 ? 0 : bytes.length - to);
            bytes = out.toByteArray();
        }
        return bytes;
    }
}
