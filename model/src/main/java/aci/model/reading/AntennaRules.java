package aci.model.reading;

import aci.model.antenna.AntennaPreset;
import aci.model.antenna.F1336;
import aci.model.text.Text;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The forms of a user's own antennas, and the names by which cells refer to antennas. */
final class AntennaRules {
    private static final List<String> PRESETS =
            AntennaPreset.all().stream().map(AntennaPreset::name).toList();
    /** Up to this horizontal beamwidth, ITU-R F.1336 estimates the vertical one. */
    private static final double MAX_ESTIMATED_DEG = 120;

    private AntennaRules() {}

    /** @param transmitters the networks and their listed cells */
    static void apply(Field antennas, List<Field> transmitters) {
        int maxLength = (int) transmitters.get(0).get("antenna").range().max();
        List<String> own = antennas.names();
        for (String name : own) {
            Field antenna = antennas.get(name);
            if (!Scalars.validText(name, maxLength)) {
                antenna.error("must have a name of 1 to " + maxLength + " characters");
            } else if (PRESETS.contains(asWord(name))) {
                antenna.error("has the name of the preset " + asWord(name) + "; choose another");
            }
            if (antenna.node().isObject()) {
                form(antenna);
            }
        }
        // With too many, that is the error, and looking for near names among them would take long.
        if (antennas.range().contains(own.size())) {
            transmitters.forEach(transmitter -> reference(transmitter.get("antenna"), own));
        }
    }

    private static void reference(Field field, List<String> own) {
        String name = field.text();
        if (name == null || own.contains(name)) {
            return;
        }
        if (PRESETS.contains(asWord(name))) {
            field.replace(TextNode.valueOf(asWord(name)));
            return;
        }
        String suggestion = Suggestion.of(
                name, Stream.concat(PRESETS.stream(), own.stream()).toList());
        field.error("must be one of " + String.join(", ", PRESETS) + " or a name from antennas, got " + field.shown()
                + Text.printable(Text.shorten(suggestion, 120)));
    }

    private static String asWord(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    private static void form(Field antenna) {
        Field horizontal = antenna.get("horizontalBeamwidthDeg");
        Field vertical = antenna.get("verticalBeamwidthDeg");
        if (!antenna.given("horizontalDb", "verticalDb").isEmpty()) {
            refuse(
                    antenna,
                    "measured cuts",
                    "horizontalBeamwidthDeg",
                    "frontToBackDb",
                    "verticalBeamwidthDeg",
                    "sideLobeDb",
                    "f1336");
            if (!antenna.get("horizontalDb").present()) {
                antenna.get("horizontalDb").error("is required with verticalDb; [0] is the same in all directions");
            }
        } else if (antenna.get("f1336").present()) {
            refuse(antenna, "f1336, which sets its own side lobes", "frontToBackDb", "sideLobeDb");
            horizontal.require("with f1336");
            double estimateDeg =
                    F1336.usualVerticalBeamwidthDeg(antenna.get("gainDbi").number(), horizontal.number());
            if (horizontal.number() > MAX_ESTIMATED_DEG) {
                vertical.require("with f1336 and a horizontal beamwidth over " + Text.number(MAX_ESTIMATED_DEG) + "°");
            } else if (!Double.isNaN(estimateDeg) && !vertical.range().contains(estimateDeg)) {
                vertical.require("where F.1336 would estimate " + Text.fixed(estimateDeg, 2) + "° from the gain");
            }
        } else if (antenna.given("horizontalBeamwidthDeg", "frontToBackDb", "verticalBeamwidthDeg", "sideLobeDb")
                .isEmpty()) {
            antenna.error("needs a pattern: horizontalBeamwidthDeg with frontToBackDb or with f1336; or horizontalDb,"
                    + " where [0] is the same in all directions");
        } else {
            horizontal.require("for a parabolic pattern");
            antenna.get("frontToBackDb").require("for a parabolic pattern");
            if (!antenna.given("verticalBeamwidthDeg", "sideLobeDb").isEmpty()) {
                vertical.require("with sideLobeDb");
                antenna.get("sideLobeDb").require("with a parabolic pattern's verticalBeamwidthDeg");
            }
        }
    }

    private static void refuse(Field antenna, String form, String... names) {
        antenna.given(names).forEach(name -> antenna.get(name).error("cannot be given with " + form));
    }
}
