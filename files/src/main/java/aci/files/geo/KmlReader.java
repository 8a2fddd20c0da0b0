package aci.files.geo;

import aci.files.Source;
import aci.model.json.UnreadableException;
import aci.model.text.Text;
import aci.model.text.Xml;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The placemarks of a KML file. Their properties are the name, the folder's name and the extended data. */
final class KmlReader {
    private final XMLStreamReader xml;
    private final Consumer<Feature> each;
    /** The elements that are open, innermost first, and the names of the folders among them. */
    private final Deque<String> open = new ArrayDeque<>();

    private final Deque<String> folders = new ArrayDeque<>();
    private @Nullable Feature placemark;
    private String dataName = "";

    private KmlReader(XMLStreamReader xml, Consumer<Feature> each) {
        this.xml = xml;
        this.each = each;
    }

    static void read(Source file, Consumer<Feature> each) throws IOException {
        try (Reader text = file.text()) {
            do {
                text.mark(1);
            } while (Character.isWhitespace(text.read()));
            text.reset();
            new KmlReader(Xml.reader(text), each).read();
        } catch (XMLStreamException e) {
            throw new UnreadableException(Xml.describe(e));
        }
    }

    private void read() throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                String name = xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1);
                if (open.isEmpty()
                        && !List.of("kml", "Document", "Folder", "Placemark").contains(name)) {
                    throw new UnreadableException("this XML file is not KML: it starts with " + Text.quote(name));
                }
                if (!readWhole(name)) {
                    start(name);
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                end(open.pop());
            }
        }
    }

    private void start(String name) {
        open.push(name);
        switch (name) {
            case "Folder" -> folders.push("");
            case "Data" -> dataName = String.valueOf(xml.getAttributeValue(null, "name"));
            case "Placemark" -> {
                placemark = new Feature(
                        "line " + xml.getLocation().getLineNumber(),
                        new LinkedHashMap<>(),
                        new ArrayList<>(),
                        new ArrayList<>());
                if (!folders.isEmpty()) {
                    placemark.properties().put("folder", folders.element());
                }
            }
            default -> {}
        }
    }

    private void end(String name) {
        if (name.equals("Folder")) {
            folders.pop();
        } else if (name.equals("Placemark") && placemark != null) {
            each.accept(placemark);
            placemark = null;
        }
    }

    /** Reads an element to its end if its text is wanted, and tells whether it was. */
    private boolean readWhole(String name) throws XMLStreamException {
        String parent = open.isEmpty() ? "" : open.element();
        if (name.equals("name") && parent.equals("Folder")) {
            folders.pop();
            folders.push(xml.getElementText());
        } else if (placemark == null) {
            return false;
        } else if (name.equals("name") && parent.equals("Placemark")) {
            placemark.properties().put("name", xml.getElementText());
        } else if (name.equals("value") && parent.equals("Data")) {
            placemark.properties().put(dataName, xml.getElementText());
        } else if (name.equals("SimpleData")) {
            placemark.properties().put(String.valueOf(xml.getAttributeValue(null, "name")), xml.getElementText());
        } else if (name.equals("coordinates") && parent.equals("Point")) {
            placemark.points().addAll(positions(placemark));
        } else if (name.equals("coordinates") && open.contains("outerBoundaryIs")) {
            placemark.shapes().add(new Feature.Shape(positions(placemark), 0));
        } else if (name.equals("coordinates")
                && open.contains("innerBoundaryIs")
                && !placemark.shapes().isEmpty()) {
            xml.getElementText();
            Feature.Shape shape = placemark.shapes().remove(placemark.shapes().size() - 1);
            placemark.shapes().add(new Feature.Shape(shape.outline(), shape.holes() + 1));
        } else {
            return false;
        }
        return true;
    }

    private List<Feature.Xy> positions(Feature of) throws XMLStreamException {
        List<Feature.Xy> positions = new ArrayList<>();
        String text = xml.getElementText().strip().replaceAll("\\s++", " ").replaceAll(" ?, ?", ",");
        for (String position : text.isEmpty() ? new String[0] : text.split(" ", -1)) {
            String[] parts = position.split(",", -1);
            // Decimal commas would make four parts or more.
            if (parts.length < 2 || parts.length > 3 || !isNumber(parts[0]) || !isNumber(parts[1])) {
                throw new UnreadableException(
                        of.place() + ": a position must be longitude,latitude, got " + Text.quote(position));
            }
            positions.add(new Feature.Xy(Double.parseDouble(parts[0]), Double.parseDouble(parts[1])));
        }
        return positions;
    }

    private static boolean isNumber(String text) {
        return text.matches("[+-]?(\\d{1,9}(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d{1,2})?");
    }
}
