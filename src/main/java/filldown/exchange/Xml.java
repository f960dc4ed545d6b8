package filldown.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ooxml.util.DocumentHelper;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** An element of a small XML part. Elements are found by their local names, as programs differ in their prefixes. */
record Xml(Element element) {
    static Xml of(PackagePart part) throws IOException, SAXException {
        try (InputStream bytes = part.getInputStream()) {
            return new Xml(DocumentHelper.readDocument(bytes).getDocumentElement());
        }
    }

    String name() {
        return element.getLocalName();
    }

    List<Xml> children() {
        List<Xml> children = new ArrayList<>();
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.add(new Xml(child));
            }
        }
        return children;
    }

    /** The elements at a path such as {@code scaling/min}. */
    List<Xml> all(String path) {
        List<Xml> found = List.of(this);
        for (String step : path.split("/", -1)) {
            found = found.stream()
                    .flatMap(parent -> parent.children().stream())
                    .filter(child -> child.name().equals(step))
                    .toList();
        }
        return found;
    }

    Optional<Xml> first(String path) {
        return all(path).stream().findFirst();
    }

    /** At any depth. */
    List<Xml> within(String name) {
        NodeList nodes = element.getElementsByTagNameNS("*", name);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(index -> new Xml((Element) nodes.item(index)))
                .toList();
    }

    /** Empty text where there is none. */
    String attribute(String name) {
        NamedNodeMap attributes = element.getAttributes();
        return IntStream.range(0, attributes.getLength())
                .mapToObj(attributes::item)
                .filter(attribute -> name.equals(attribute.getLocalName()))
                .map(Node::getNodeValue)
                .findFirst()
                .orElse("");
    }

    /** The {@code val} of the element at a path, which is how charts keep their settings. */
    Optional<String> value(String path) {
        return first(path).map(setting -> setting.attribute("val"));
    }

    String text() {
        return element.getTextContent();
    }

    /** The text of a title or a text box, a line to each paragraph. */
    String paragraphs() {
        return within("p").stream()
                .map(paragraph -> paragraph.within("t").stream().map(Xml::text).collect(Collectors.joining()))
                .collect(Collectors.joining("\n"))
                .strip();
    }
}
