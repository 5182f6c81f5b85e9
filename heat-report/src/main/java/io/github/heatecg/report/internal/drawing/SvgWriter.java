package io.github.heatecg.report.internal.drawing;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.StringWriter;
import java.util.HexFormat;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes SVG with no ids, styles or references, so that any number can sit in one web page. */
public final class SvgWriter {
  /** The command and the number of coordinates of each PathIterator.SEG_ constant. */
  private static final String COMMANDS = "MLQCZ";

  private static final int[] COORDINATES = {2, 2, 4, 6, 0};

  private final XMLStreamWriter xml;

  private SvgWriter(XMLStreamWriter xml) {
    this.xml = xml;
  }

  public static String write(Drawing drawing) {
    StringWriter text = new StringWriter();
    try {
      new SvgWriter(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text))
          .document(drawing);
    } catch (XMLStreamException e) {
      throw new IllegalStateException("could not write SVG to memory", e);
    }
    return text.toString();
  }

  private void document(Drawing drawing) throws XMLStreamException {
    xml.writeStartElement("svg");
    xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
    attribute("width", drawing.width());
    attribute("height", drawing.height());
    xml.writeAttribute(
        "viewBox", "0 0 " + number(drawing.width()) + " " + number(drawing.height()));
    xml.writeAttribute("role", "img");
    xml.writeAttribute("font-family", "Liberation Sans, Arial, Helvetica, sans-serif");
    xml.writeAttribute("stroke-linejoin", "round");
    xml.writeStartElement("title");
    xml.writeCharacters(drawing.description());
    xml.writeEndElement();
    mark(new Mark.Fill(Shapes.box(0, 0, drawing.width(), drawing.height()), Theme.PAPER));
    for (Mark mark : drawing.marks()) {
      mark(mark);
    }
    xml.writeEndElement();
    xml.writeCharacters("\n");
    xml.close();
  }

  private void mark(Mark mark) throws XMLStreamException {
    xml.writeCharacters("\n");
    if (mark instanceof Mark.Stroke stroke) {
      path(stroke.shape());
      xml.writeAttribute("fill", "none");
      paint("stroke", stroke.pen().color());
      attribute("stroke-width", stroke.pen().width());
      if (stroke.pen().dashLength() > 0) {
        attribute("stroke-dasharray", stroke.pen().dashLength());
      }
    } else if (mark instanceof Mark.Fill fill) {
      path(fill.shape());
      paint("fill", fill.color());
    } else if (mark instanceof Mark.Text text) {
      text(text);
    }
  }

  private void text(Mark.Text text) throws XMLStreamException {
    TextStyle style = text.style();
    xml.writeStartElement("text");
    attribute("x", text.x());
    attribute("y", text.baseline());
    attribute("font-size", style.size());
    paint("fill", style.color());
    if (style.bold()) {
      xml.writeAttribute("font-weight", "bold");
    }
    if (style.anchor() > 0) {
      xml.writeAttribute("text-anchor", style.anchor() < 1 ? "middle" : "end");
    }
    if (style.upwards()) {
      xml.writeAttribute(
          "transform", "rotate(-90 " + number(text.x()) + " " + number(text.baseline()) + ")");
    }
    if (Typeface.covers(text.text())) {
      // Keeps the layout where the viewer has only a wider font.
      attribute("textLength", style.width(text.text()));
      xml.writeAttribute("lengthAdjust", "spacingAndGlyphs");
    }
    xml.writeCharacters(text.text());
    xml.writeEndElement();
  }

  private void path(Shape shape) throws XMLStreamException {
    StringBuilder data = new StringBuilder();
    double[] coordinates = new double[6];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int segment = path.currentSegment(coordinates);
      data.append(COMMANDS.charAt(segment));
      for (int i = 0; i < COORDINATES[segment]; i++) {
        data.append(i > 0 ? " " : "").append(number(coordinates[i]));
      }
    }
    xml.writeEmptyElement("path");
    xml.writeAttribute("d", data.toString());
  }

  private void paint(String name, Color color) throws XMLStreamException {
    xml.writeAttribute(name, "#" + HexFormat.of().toHexDigits(color.getRGB(), 6));
    if (color.getAlpha() < 255) {
      attribute(name + "-opacity", color.getAlpha() / 255.0);
    }
  }

  private void attribute(String name, double value) throws XMLStreamException {
    xml.writeAttribute(name, number(value));
  }

  private static String number(double value) {
    return Format.number(value, 2);
  }
}
