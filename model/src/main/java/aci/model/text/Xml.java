package aci.model.text;

import java.io.Reader;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Opens users' XML for streaming. No entity or DTD is ever resolved.
 *
 * @deprecated Internal to the pipeline; a client has no need of it.
 */
@Deprecated
public final class Xml {
    private Xml() {}

    /** Namespaces are not looked at, since exporters often use gx: or xsi: without declaring them. */
    public static XMLStreamReader reader(Reader text) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        return factory.createXMLStreamReader(text);
    }

    public static String describe(XMLStreamException fault) {
        Location at = fault.getLocation();
        return "the XML is damaged or cut off"
                + (at == null ? "" : " at line " + at.getLineNumber() + ", column " + at.getColumnNumber())
                + "; look there for a tag that is not closed, or a bare & or <";
    }
}
