package pivotlab.document;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import pivotlab.syntax.Encodings;

/** An element, or with an empty name a piece of text. Names are local: their place tells the namespaces apart. */
record Xml(String name, Map<String, String> attributes, List<Xml> children, String characters) {
    /** Stands for an absent element, so that a path can be followed without a check at each step. */
    static final Xml NONE = element("?", Map.of(), List.of());

    /** The parser keeps every name that it has met. */
    private static final int MOST_NAMES = 5_000;

    static Xml element(String name, Map<String, String> attributes, List<Xml> children) {
        return new Xml(name, Map.copyOf(attributes), List.copyOf(children), "");
    }

    static Xml ofText(String characters) {
        return new Xml("", Map.of(), List.of(), characters);
    }

    static Xml parse(byte[] bytes, Budget budget) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // Resolving namespaces takes time that grows with the square of their number.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(decoded(bytes));
            while (!reader.isStartElement()) {
                reader.next();
            }
            return parse(reader, budget, new HashSet<>(), 0);
        } catch (XMLStreamException e) {
            throw Budget.damaged();
        }
    }

    /** Given bytes that are not valid, the parser would complain on the terminal. */
    private static Reader decoded(byte[] bytes) {
        int mark = FileKinds.startsWith(bytes, 0, "\u00EF\u00BB\u00BF") ? 3 : 0;
        return new InputStreamReader(
                new ByteArrayInputStream(bytes, mark, bytes.length),
                Encodings.isWide(bytes) ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    }

    private static Xml parse(XMLStreamReader reader, Budget budget, Set<String> names, int depth)
            throws XMLStreamException {
        String name = local(reader.getLocalName());
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            String prefix = reader.getAttributePrefix(i);
            names.add(prefix + reader.getAttributeLocalName(i));
            if (!"xmlns".equals(prefix)) {
                attributes.putIfAbsent(local(reader.getAttributeLocalName(i)), reader.getAttributeValue(i));
            }
        }
        names.add(reader.getLocalName());
        budget.keep(1L + reader.getAttributeCount());
        if (depth > Budget.DEEPEST || names.size() > MOST_NAMES) {
            throw Budget.tooIntricate();
        }
        List<Xml> children = new ArrayList<>();
        while (reader.next() != XMLStreamConstants.END_ELEMENT) {
            if (reader.isStartElement()) {
                children.add(parse(reader, budget, names, depth + 1));
            } else if (reader.isCharacters()) {
                budget.keep(1);
                children.add(ofText(reader.getText()));
            }
        }
        return element(name, attributes, children);
    }

    private static String local(String name) {
        return name.substring(name.indexOf(':') + 1).intern();
    }

    boolean exists() {
        return !name.equals(NONE.name);
    }

    boolean is(String wanted) {
        return name.equals(wanted);
    }

    String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    int number(String key, int fallback) {
        return Strings.number(attribute(key), fallback);
    }

    /** Office keeps most settings as the {@code val} of a child. */
    String setting(String child) {
        return child(child).attribute("val");
    }

    /** Whether one of Office's switches is there and not turned off. */
    boolean isOn() {
        return exists() && !Set.of("0", "false", "off").contains(attribute("val"));
    }

    Xml child(String wanted) {
        for (Xml child : children) {
            if (child.is(wanted)) {
                return child;
            }
        }
        return NONE;
    }

    List<Xml> all(String wanted) {
        return children.stream().filter(child -> child.is(wanted)).toList();
    }

    List<Xml> elements() {
        return children.stream().filter(child -> !child.is("")).toList();
    }

    /** The outermost elements of a name, at any depth. */
    List<Xml> find(String wanted) {
        List<Xml> found = new ArrayList<>();
        for (Xml child : children) {
            found.addAll(child.is(wanted) ? List.of(child) : child.find(wanted));
        }
        return found;
    }

    String text() {
        StringBuilder text = new StringBuilder(characters);
        children.forEach(child -> text.append(child.text()));
        return text.toString();
    }
}
