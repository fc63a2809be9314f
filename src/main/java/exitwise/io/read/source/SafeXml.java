package exitwise.io.read.source;

import exitwise.io.Words;
import exitwise.model.BadInputException;
import exitwise.text.parse.Numeral;
import java.io.IOException;
import java.io.StringReader;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * The one parser through which users' XML passes before any library sees it. It refuses a DOCTYPE, and with it every
 * entity that could read another file or swell without end, and it limits nesting.
 */
public abstract class SafeXml {
    private int depth;

    /** Is told of a start tag, whose name has lost its prefix. */
    protected abstract void open(String name, Attributes attributes);

    protected void text(char[] characters, int start, int length) {}

    protected void close(String name) {}

    /** Returns how many elements are open, the one being opened or closed included. */
    protected final int depth() {
        return depth;
    }

    public final void parse(String xml) {
        depth = 0;
        try {
            SAXParser parser = SAXParserFactory.newDefaultInstance().newSAXParser();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            // Newer Javas count "&amp;" against limits meant for entities, which cannot be declared here.
            parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
            parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
            // They also allow only 200 attributes, too few for a floor plan in a draw.io file.
            parser.setProperty("jdk.xml.elementAttributeLimit", "10000");
            Handler handler = new Handler();
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
            parser.parse(new InputSource(new StringReader(xml.stripLeading())), handler);
        } catch (SAXParseException e) {
            throw new BadInputException(
                    "The XML is broken at line " + e.getLineNumber() + ", column " + e.getColumnNumber() + ": "
                            + Words.printable(Objects.toString(e.getMessage())) + " Correct it, or export it again.",
                    e);
        } catch (SAXException | IOException e) {
            throw new BadInputException("The XML is broken. Export it again.", e);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    protected static String attribute(Attributes attributes, String name) {
        return Objects.toString(attributes.getValue(name), "");
    }

    /** Returns a number of a drawing's geometry, or 0. */
    protected static double coordinate(Attributes attributes, String name) {
        Numeral numeral = Numeral.of(attribute(attributes, name).strip());
        return numeral == null ? 0 : numeral.with(numeral.provenMark());
    }

    private static String unprefixed(String name) {
        return name.substring(name.indexOf(':') + 1);
    }

    private final class Handler extends DefaultHandler2 {
        /** The parser calls this before it reads any declaration. */
        @Override
        public void startDTD(String name, String publicId, String systemId) {
            throw new BadInputException("The XML has a DOCTYPE, which is refused because it can pull in other files."
                    + " Remove the <!DOCTYPE …> declaration.");
        }

        @Override
        public void startElement(String uri, String localName, String name, Attributes attributes) {
            ImportBudget.requireShallow(++depth);
            open(unprefixed(name), attributes);
        }

        @Override
        public void characters(char[] characters, int start, int length) {
            text(characters, start, length);
        }

        @Override
        public void endElement(String uri, String localName, String name) {
            close(unprefixed(name));
            depth--;
        }
    }
}
