package dev.inlay.tiled.internal;

import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.ImportException;
import dev.inlay.plugin.Limit;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Turns XML into {@link Element}s. */
final class XmlTree {
  // Java 24 lowered these so far that real maps meet them. With no entities, they guard nothing.
  private static final List<String> PARSER_LIMITS =
      List.of(
          "jdk.xml.maxElementDepth",
          "jdk.xml.maxGeneralEntitySizeLimit",
          "jdk.xml.totalEntitySizeLimit");

  private final ImportContext file;
  private final XmlText text;
  private final XMLStreamReader parser;
  private int payloadsMet;

  private XmlTree(ImportContext file, XmlText text, XMLStreamReader parser) {
    this.file = file;
    this.text = text;
    this.parser = parser;
  }

  static Element read(ImportContext file) {
    XmlText text = new XmlText(file);
    String markup = text.markup();
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    PARSER_LIMITS.forEach(limit -> factory.setProperty(limit, "0"));
    try {
      return new XmlTree(file, text, factory.createXMLStreamReader(new StringReader(markup)))
          .document();
    } catch (XMLStreamException broken) {
      throw explain(file, markup, broken);
    }
  }

  private static ImportException explain(
      ImportContext file, String markup, XMLStreamException broken) {
    Location at = broken.getLocation();
    int line = at == null ? 0 : at.getLineNumber();
    if (!markup.stripTrailing().matches("(?s).*</(map|tileset|template|objecttypes)\\s*>")
        && line >= markup.stripTrailing().lines().count()) {
      return file.error(
          line, "the XML ends too early. The file is cut off, or a tag or quote is not closed.");
    }
    String reason = String.valueOf(broken.getMessage()).replaceFirst("(?s)^.*?Message: ", "");
    return file.error(line, "this is not valid XML. " + reason);
  }

  private Element document() throws XMLStreamException {
    parser.nextTag();
    Element root = element(0);
    while (parser.hasNext()) {
      parser.next();
    }
    return root;
  }

  private Element element(int depth) throws XMLStreamException {
    Element element =
        new Element(file, parser.getLocation().getLineNumber(), parser.getLocalName());
    // A class value costs two elements for each level, and a layer has a few below it.
    file.checkLimit(Limit.NESTING, depth / 2 - 8, element.line());
    for (int i = 0; i < parser.getAttributeCount(); i++) {
      // Another tool's x:width is not Tiled's width.
      if (parser.getAttributeName(i).getPrefix().isEmpty()) {
        element.set(parser.getAttributeLocalName(i), parser.getAttributeValue(i));
      }
    }
    boolean holdsCells = element.name().equals("data") || element.name().equals("chunk");
    Optional<Element.Span> payload = holdsCells ? text.payload(payloadsMet++) : Optional.empty();
    IntStream.Builder gids = null;
    StringBuilder content = new StringBuilder();
    for (int event = parser.next();
        event != XMLStreamConstants.END_ELEMENT;
        event = parser.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        Element child = element(depth + 1);
        if (holdsCells && child.name().equals("tile")) {
          gids = gids == null ? IntStream.builder() : gids;
          gids.add(child.gid());
        } else {
          element.add(child);
        }
      } else if (event != XMLStreamConstants.COMMENT && parser.hasText() && gids == null) {
        content.append(parser.getTextCharacters(), parser.getTextStart(), parser.getTextLength());
      }
    }
    if (gids != null) {
      element.setGids(gids.build().toArray());
    }
    return element.setContent(payload.orElseGet(() -> Element.Span.of(content.toString())));
  }
}
