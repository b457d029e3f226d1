package fiji.plugin.likeness.io.out;

import java.io.Writer;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** StAX with one indented element a line. Attributes follow the call that starts their element. */
final class XmlWriter {
    private final XMLStreamWriter xml;
    private int depth;

    XmlWriter(Writer out) throws XMLStreamException {
        xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
        xml.writeStartDocument("UTF-8", "1.0");
    }

    /** Starts an element that {@link #close} or {@link #closeWith} ends. */
    XmlWriter open(String name) throws XMLStreamException {
        newLine();
        xml.writeStartElement(name);
        depth++;
        return this;
    }

    /** Starts an element without content. */
    XmlWriter empty(String name) throws XMLStreamException {
        newLine();
        xml.writeEmptyElement(name);
        return this;
    }

    XmlWriter with(String attribute, Object value) throws XMLStreamException {
        xml.writeAttribute(attribute, String.valueOf(value));
        return this;
    }

    void closeWith(String text) throws XMLStreamException {
        depth--;
        xml.writeCharacters(text);
        xml.writeEndElement();
    }

    void close() throws XMLStreamException {
        depth--;
        newLine();
        xml.writeEndElement();
        if (depth == 0) {
            newLine();
            xml.flush();
        }
    }

    private void newLine() throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
    }
}
