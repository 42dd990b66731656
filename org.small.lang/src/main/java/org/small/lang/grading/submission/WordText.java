package org.small.lang.grading.submission;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the main part of a .docx file. */
final class WordText {
    static final String MAIN_PART = "word/document.xml";
    private static final Set<String> NOT_TEXT = Set.of("oMath", "drawing", "pict", "object", "sym", "altChunk");

    private WordText() {}

    static RichText read(byte[] xml) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        StringBuilder text = new StringBuilder();
        boolean whole = true;
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new ByteArrayInputStream(xml));
            // Tracked changes keep a copy of what was moved away.
            boolean movedAway = false;
            while (reader.hasNext()) {
                reader.next();
                String element = reader.hasName() ? reader.getLocalName() : "";
                if (element.equals("moveFrom")) {
                    movedAway = reader.isStartElement();
                } else if (reader.isStartElement() && !movedAway) {
                    whole &= !NOT_TEXT.contains(element);
                    text.append(textAt(reader));
                }
            }
        } catch (XMLStreamException damaged) {
            throw new IOException(damaged);
        }
        return new RichText(text.toString().replaceFirst("^\n", "") + "\n", whole);
    }

    private static String textAt(XMLStreamReader element) throws XMLStreamException {
        return switch (element.getLocalName()) {
            case "t" -> element.getElementText();
            case "p", "br", "cr" -> "\n";
            // With attributes it sets a tab stop.
            case "tab" -> element.getAttributeCount() == 0 ? "\t" : "";
            case "noBreakHyphen" -> "-";
            default -> "";
        };
    }
}
