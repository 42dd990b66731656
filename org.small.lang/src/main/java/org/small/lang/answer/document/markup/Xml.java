package org.small.lang.answer.document.markup;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.small.lang.model.limit.Limit;
import org.small.lang.model.limit.Limits;
import org.small.lang.model.text.Decoder;

/** An element of an XML file, or a text in it, which has no name. Names are without their prefixes. */
record Xml(String name, Map<String, String> attributes, List<Xml> children, String ownText) {
    /** Stands for an element that is not there. */
    static final Xml NONE = new Xml("", Map.of(), List.of(), "");

    static Xml ofText(String text) {
        return new Xml("", Map.of(), List.of(), text);
    }

    /** No document type is read, so no entity is expanded and nothing is fetched. */
    static Xml parse(byte[] bytes, Limits limits) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        /* Given bytes, the parser would also print its complaints about their encoding. */
        if (!(Decoder.decode(bytes) instanceof Decoder.Decoded decoded)) {
            throw new IOException("not XML");
        }
        try {
            return root(factory.createXMLStreamReader(new StringReader(decoded.text())), limits);
        } catch (XMLStreamException damaged) {
            throw new IOException(damaged);
        }
    }

    private static Xml root(XMLStreamReader reader, Limits limits) throws XMLStreamException {
        Deque<Xml> open = new ArrayDeque<>();
        open.push(new Xml("", Map.of(), new ArrayList<>(), ""));
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                Xml element = new Xml(reader.getLocalName(), attributes(reader), new ArrayList<>(), "");
                open.element().children().add(element);
                open.push(element);
                limits.check(Limit.NESTING, open.size());
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                open.pop();
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                open.element().children().add(ofText(reader.getText()));
            } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
                throw new XMLStreamException("an entity is not expanded");
            }
        }
        return open.element().elements().get(0);
    }

    private static Map<String, String> attributes(XMLStreamReader reader) {
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
        }
        return Map.copyOf(attributes);
    }

    boolean exists() {
        return !name.isEmpty();
    }

    /** Empty if there is none. */
    String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    int number(String key, int otherwise) {
        return attribute(key).matches("\\d{1,9}") ? Integer.parseInt(attribute(key)) : otherwise;
    }

    List<Xml> elements() {
        return children.stream().filter(Xml::exists).toList();
    }

    List<Xml> all(String wanted) {
        return children.stream().filter(it -> it.name.equals(wanted)).toList();
    }

    /** The first child of that name, or {@link #NONE}. */
    Xml child(String wanted) {
        for (Xml child : children) {
            if (child.name.equals(wanted)) {
                return child;
            }
        }
        return NONE;
    }

    /** The outermost elements of that name, at any depth. */
    List<Xml> find(String wanted) {
        List<Xml> found = new ArrayList<>();
        for (Xml child : children) {
            found.addAll(child.name.equals(wanted) ? List.of(child) : child.find(wanted));
        }
        return found;
    }

    String text() {
        return children.isEmpty() ? ownText : children.stream().map(Xml::text).collect(Collectors.joining());
    }
}
