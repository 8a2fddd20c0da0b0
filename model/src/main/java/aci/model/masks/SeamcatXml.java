package aci.model.masks;

import aci.model.json.UnreadableException;
import aci.model.text.Text;
import aci.model.text.Xml;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads the masks of a SEAMCAT library or workspace, of any version. */
final class SeamcatXml {
    private static final Set<String> EMISSION_TAGS =
            Set.of("spectrum-emission-mask", "emissionMask", "discretefunction2");
    private static final Set<String> FLOOR_TAGS = Set.of("emissionFloor", "unwantedemissionfloor");
    private static final Set<String> POWER_TAGS = Set.of("power", "power-supplied-distribution");
    private static final Set<String> EIRP_TAGS = Set.of("EIRPInBlockMask", "eirpMax");
    private static final String OLD_BLOCKING_TAG = "blocking_response";
    private static final int MAX_DEPTH = 100;

    /** What an element's ancestors say of the masks in it. Each text is empty if they say nothing. */
    private record Scope(
            String tag, String owner, String emissionDoubt, String blockingDoubt, boolean floorUsed, int depth) {}

    private final XMLStreamReader xml;
    private final List<FoundMask> masks = new ArrayList<>();

    /** They come last, so that the other masks keep the numbers that release 1.0 gave them. */
    private final List<FoundMask> oldBlockingMasks = new ArrayList<>();

    private boolean nested;

    private SeamcatXml(XMLStreamReader xml) {
        this.xml = xml;
    }

    static List<FoundMask> read(String text) {
        if (text.contains("<!DOCTYPE")) {
            throw new UnreadableException(
                    "the XML has a DOCTYPE, which SEAMCAT's files never do; entities are not read");
        }
        try {
            SeamcatXml reader = new SeamcatXml(Xml.reader(new StringReader(text)));
            reader.search(new Scope("", "", "", "", false, 0));
            Map<List<?>, FoundMask> distinct = new LinkedHashMap<>();
            Stream.concat(reader.masks.stream(), reader.oldBlockingMasks.stream())
                    .forEach(mask -> distinct.putIfAbsent(
                            Arrays.asList(
                                    mask.name(),
                                    mask.rows(),
                                    mask.doubt(),
                                    mask.notation().floor()),
                            mask));
            if (distinct.isEmpty()) {
                throw new UnreadableException("the XML holds no emission or blocking mask");
            }
            return List.copyOf(distinct.values());
        } catch (XMLStreamException e) {
            throw new UnreadableException(Xml.describe(e));
        }
    }

    /** Walks the children of the current element. A floor among them applies to the emission masks beside it. */
    private void search(Scope scope) throws XMLStreamException {
        if (scope.depth > MAX_DEPTH) {
            throw new UnreadableException("the XML is more than " + MAX_DEPTH + " levels deep");
        }
        int firstMask = masks.size();
        String owner = scope.owner;
        List<List<Double>> floor = List.of();
        Double transmitDbm = null;
        while (xml.hasNext() && xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (!xml.isStartElement()) {
                continue;
            }
            String tag = xml.getLocalName();
            if (owner.isEmpty()
                    && tag.equals("description")
                    && !attribute("name").isEmpty()) {
                owner = "the system " + Text.quote(attribute("name"));
            }
            Scope inner = inner(scope, owner);
            if (FLOOR_TAGS.contains(tag)) {
                boolean enabled = attribute("enabled").isEmpty() ? scope.floorUsed : flag("enabled");
                List<List<Double>> rows = unusable(
                        inner,
                        "emission floor",
                        "is in dBm, and belongs to the emission mask beside it, which takes it in if it is enabled");
                floor = enabled ? rows : floor;
            } else if (EIRP_TAGS.contains(tag)) {
                unusable(
                        inner,
                        "in-block EIRP limit",
                        "is in dBm, and limits a cognitive radio's carrier, not its leakage");
            } else if (POWER_TAGS.contains(tag)) {
                transmitDbm = constant();
            } else if (EMISSION_TAGS.contains(tag)) {
                String unnamed = scope.tag.equals("unwantedemission") ? "unwanted emission" : tag;
                collect(masks, FoundMask.Kind.EMISSION, unnamed, inner.emissionDoubt, inner);
            } else if (tag.equals("blockingMask") || tag.equals(OLD_BLOCKING_TAG)) {
                boolean old = tag.equals(OLD_BLOCKING_TAG);
                collect(
                        old ? oldBlockingMasks : masks,
                        FoundMask.Kind.BLOCKING,
                        old ? "blocking response" : tag,
                        inner.blockingDoubt,
                        inner);
            } else {
                search(inner);
            }
        }
        if (!floor.isEmpty()) {
            Notation.Floor enabled = new Notation.Floor(floor, transmitDbm);
            masks.subList(firstMask, masks.size()).replaceAll(mask -> withFloor(mask, enabled));
        }
    }

    private static FoundMask withFloor(FoundMask mask, Notation.Floor floor) {
        return mask.kind() != FoundMask.Kind.EMISSION || mask.notation().refusal() != null
                ? mask
                : new FoundMask(
                        mask.name(),
                        mask.kind(),
                        mask.rows(),
                        mask.doubt(),
                        Notation.ofWorkspace(mask.notation().role(), floor, null));
    }

    private Scope inner(Scope scope, String owner) {
        String tag = xml.getLocalName();
        String mode = attribute("blockingAttenuationMode") + attribute("blocking-attenuation-mode");
        String link = tag.startsWith("Interfer") ? "the interferer" : tag.startsWith("Victim") ? "the victim" : "";
        return new Scope(
                tag,
                owner.isEmpty() ? link : owner,
                flag("emissionMaskAsBEM") ? "it is marked emissionMaskAsBEM" : scope.emissionDoubt,
                mode.isEmpty()
                        ? scope.blockingDoubt
                        : mode.equals("0") ? "" : "its receiver is in blocking mode " + Text.quote(mode) + ", not 0",
                scope.floorUsed || flag("use_unwanted_emission"),
                scope.depth + 1);
    }

    private void collect(List<FoundMask> into, FoundMask.Kind kind, String unnamed, String doubt, Scope scope)
            throws XMLStreamException {
        String name = attribute("reference").isEmpty() ? unnamed : attribute("reference");
        List<List<Double>> rows = rows(kind);
        String role = role(kind.name().toLowerCase(Locale.ROOT) + " mask", scope);
        if (!rows.isEmpty()) {
            into.add(new FoundMask(
                    name, kind, rows, doubt.isEmpty() ? null : doubt, Notation.ofWorkspace(role, null, null)));
        }
    }

    /** Older workspaces write these as they write emission masks. Those are listed, for what they are. */
    private List<List<Double>> unusable(Scope scope, String what, String why) throws XMLStreamException {
        List<List<Double>> rows = rows(FoundMask.Kind.EMISSION);
        if (nested && !rows.isEmpty()) {
            masks.add(new FoundMask(
                    what,
                    FoundMask.Kind.EMISSION,
                    rows,
                    "it is an " + what,
                    Notation.ofWorkspace(
                            role("not a mask, but the " + what + " in dBm", scope), null, "the " + what + " " + why)));
        }
        return rows;
    }

    private static String role(String what, Scope scope) {
        return scope.owner.isEmpty() ? what : what + " of " + scope.owner;
    }

    private List<List<Double>> rows(FoundMask.Kind kind) throws XMLStreamException {
        List<List<Double>> rows = new ArrayList<>();
        nested = false;
        descendants(tag -> {
            nested |= tag.equals("discretefunction2");
            switch (kind + " " + tag) {
                case "EMISSION point3d" -> rows.add(List.of(number("x"), number("y"), number("z")));
                case "BLOCKING point2d" -> rows.add(List.of(number("x"), number("y")));
                case "BLOCKING ConstantFunction" -> rows.add(List.of(0.0, number("value")));
                default -> {}
            }
        });
        return rows;
    }

    /** Null for any distribution but a constant. */
    private @Nullable Double constant() throws XMLStreamException {
        List<Double> found = new ArrayList<>();
        descendants(tag -> {
            if (tag.equals("distribution") && attribute("type").equals("0")) {
                found.add(number("constant"));
            }
        });
        return found.size() == 1 ? found.get(0) : null;
    }

    private void descendants(Consumer<String> eachTag) throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                eachTag.accept(xml.getLocalName());
            }
        }
    }

    private boolean flag(String name) {
        return attribute(name).equalsIgnoreCase("true");
    }

    private String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "").strip();
    }

    private double number(String name) {
        try {
            return Double.parseDouble(attribute(name));
        } catch (NumberFormatException e) {
            throw new UnreadableException("line " + xml.getLocation().getLineNumber() + ": " + name + " of "
                    + xml.getLocalName() + " must be a number, got " + Text.quote(attribute(name)));
        }
    }
}
