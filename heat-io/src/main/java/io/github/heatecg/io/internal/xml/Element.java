package io.github.heatecg.io.internal.xml;

import io.github.heatecg.api.InputException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An XML element. Names are without their namespace prefix. */
final class Element {
  private static final int DEEPEST = 100;
  private static final int MOST_ELEMENTS = 200_000;
  private static final Element ABSENT = new Element("", 0);

  private final String name;
  private final long line;
  private final Map<String, String> attributes = new HashMap<>(2);
  private final List<Element> children = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  private Element(String name, long line) {
    this.name = name;
    this.line = line;
  }

  /** Parses the element with which a text starts, which is below so many lines of its file. */
  static Element parse(String xml, long linesAbove) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    try {
      return parse(factory.createXMLStreamReader(new StringReader(xml)), linesAbove);
    } catch (XMLStreamException e) {
      // The parser's message may quote the file, so the cause is left behind.
      Location place = e.getLocation();
      throw new InputException(
          "the XML is damaged, or uses an entity, on line "
              + (linesAbove + (place == null ? 1 : place.getLineNumber())));
    }
  }

  private static Element parse(XMLStreamReader reader, long linesAbove) throws XMLStreamException {
    Deque<Element> open = new ArrayDeque<>();
    for (int count = 0; reader.hasNext(); ) {
      int event = reader.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        if (++count > MOST_ELEMENTS || open.size() >= DEEPEST - 1) {
          throw new InputException(
              "the XML has more than " + MOST_ELEMENTS + " elements or " + DEEPEST + " levels");
        }
        Element element =
            new Element(
                local(reader.getLocalName()), linesAbove + reader.getLocation().getLineNumber());
        for (int i = 0; i < reader.getAttributeCount(); i++) {
          element.attributes.put(
              local(reader.getAttributeLocalName(i)), reader.getAttributeValue(i));
        }
        if (!open.isEmpty()) {
          open.element().children.add(element);
        }
        open.push(element);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        Element closed = open.pop();
        if (open.isEmpty()) {
          return closed;
        }
      } else if (reader.isCharacters() || event == XMLStreamConstants.CDATA) {
        open.element().text.append(reader.getText());
      } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
        throw new XMLStreamException("entity", reader.getLocation());
      }
    }
    throw new XMLStreamException("no element");
  }

  private static String local(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  String name() {
    return name;
  }

  /** Returns the elements at the end of a path of names, in any case. */
  List<Element> all(String... path) {
    Stream<Element> found = Stream.of(this);
    for (String step : path) {
      found =
          found
              .flatMap(parent -> parent.children.stream())
              .filter(child -> child.name.equalsIgnoreCase(step));
    }
    return found.toList();
  }

  /** Returns the first element at the end of a path, or else one that is wholly empty. */
  Element first(String... path) {
    return all(path).stream().findFirst().orElse(ABSENT);
  }

  String text() {
    return text.toString().strip();
  }

  /** Returns an attribute, or an empty string. */
  String attribute(String key) {
    return attributes.getOrDefault(key, "").strip();
  }

  /** Names something in this element for a message. */
  String describe(String what) {
    return "line " + line + ": " + what;
  }
}
