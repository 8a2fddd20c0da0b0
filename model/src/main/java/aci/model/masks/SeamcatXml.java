package aci.model.masks;

import aci.model.json.UnreadableException;
import aci.model.text.Text;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the masks of a SEAMCAT library or workspace. It streams, and never resolves an entity or a DTD. */
final class SeamcatXml {
    private static final Set<String> EMISSION_TAGS =
            Set.of("spectrum-emission-mask", "emissionMask", "discretefunction2");
    private static final int MAX_DEPTH = 100;
    private static final String NO_DOUBT = "";

    private final XMLStreamReader xml;
    private final Set<FoundMask> masks = new LinkedHashSet<>();

    private SeamcatXml(XMLStreamReader xml) {
        this.xml = xml;
    }

    static List<FoundMask> read(String text) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        if (text.contains("<!DOCTYPE")) {
            throw new UnreadableException(
                    "the XML has a DOCTYPE, which SEAMCAT's files never do; entities are not read");
        }
        try {
            SeamcatXml reader = new SeamcatXml(factory.createXMLStreamReader(new StringReader(text)));
            reader.search(0, NO_DOUBT, NO_DOUBT);
            if (reader.masks.isEmpty()) {
                throw new UnreadableException("the XML holds no emission or blocking mask");
            }
            return List.copyOf(reader.masks);
        } catch (XMLStreamException e) {
            throw new UnreadableException("not XML: "
                    + Text.printable(Text.shorten(String.valueOf(e.getMessage()).replace('\n', ' '), 200)));
        }
    }

    /** Walks the children of the current element. What an ancestor says of its masks' units is handed down. */
    private void search(int depth, String emissionDoubt, String blockingDoubt) throws XMLStreamException {
        if (depth > MAX_DEPTH) {
            throw new UnreadableException("the XML is more than " + MAX_DEPTH + " levels deep");
        }
        while (xml.hasNext() && xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (!xml.isStartElement()) {
                continue;
            }
            String mode = attribute("blockingAttenuationMode");
            String blocking = mode.isEmpty()
                    ? blockingDoubt
                    : mode.equals("0") ? NO_DOUBT : "its receiver is in blocking mode " + Text.quote(mode) + ", not 0";
            String emission = attribute("emissionMaskAsBEM").equalsIgnoreCase("true")
                    ? "it is marked emissionMaskAsBEM"
                    : emissionDoubt;
            if (EMISSION_TAGS.contains(xml.getLocalName())) {
                collect(FoundMask.Kind.EMISSION, emission);
            } else if (xml.getLocalName().equals("blockingMask")) {
                collect(FoundMask.Kind.BLOCKING, blocking);
            } else {
                search(depth + 1, emission, blocking);
            }
        }
    }

    private void collect(FoundMask.Kind kind, String doubt) throws XMLStreamException {
        String name = attribute("reference").isEmpty() ? xml.getLocalName() : attribute("reference");
        List<List<Double>> rows = new ArrayList<>();
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                switch (kind + " " + xml.getLocalName()) {
                    case "EMISSION point3d" -> rows.add(List.of(number("x"), number("y"), number("z")));
                    case "BLOCKING point2d" -> rows.add(List.of(number("x"), number("y")));
                    case "BLOCKING ConstantFunction" -> rows.add(List.of(0.0, number("value")));
                    default -> {}
                }
            }
        }
        if (!rows.isEmpty()) {
            masks.add(new FoundMask(name, kind, rows, doubt.isEmpty() ? null : doubt));
        }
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
