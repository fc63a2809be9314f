package exitwise.io.read.source;

import exitwise.model.BadInputException;
import exitwise.text.parse.Numeral;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
 * The one parser through which users' XML passes. It refuses a DOCTYPE, and with it every
 * entity that could read another file or swell without end, and it limits nesting.
 */
public abstract class SafeXml {
    private static final Pattern UNCLOSED = Pattern.compile("\"([^\"]{1,60})\" must be terminated");

    private int depth;
    private long tags;

    /** Is told of a start tag, whose name has lost its prefix. */
    protected abstract void open(String name, Attributes attributes);

    protected void text(char[] characters, int start, int length) {}

    protected void close(String name) {}

    /** Returns how many elements are open, the one being opened or closed included. */
    protected final int depth() {
        return depth;
    }

    /** Returns how many elements have been opened so far. */
    public final long tags() {
        return tags;
    }

    public final void parse(String xml) {
        try {
            parse(new InputSource(new StringReader(xml.stripLeading())));
        } catch (IOException e) {
            throw new BadInputException("The XML is broken. Export it again.", e);
        }
    }

    public final void parse(InputStream xml) throws IOException {
        parse(new InputSource(xml));
    }

    private void parse(InputSource xml) throws IOException {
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
            // Its messages are told apart by their English words.
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            parser.parse(xml, handler);
        } catch (SAXParseException e) {
            throw new BadInputException(
                    "The XML is broken at line " + e.getLineNumber() + ", column " + e.getColumnNumber() + ": "
                            + cause(Objects.toString(e.getMessage())),
                    e);
        } catch (SAXException e) {
            throw new BadInputException("The XML is broken. Export it again.", e);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String cause(String complaint) {
        Matcher unclosed = UNCLOSED.matcher(complaint);
        if (unclosed.find()) {
            return "<" + unclosed.group(1) + "> is never closed. Add its end tag.";
        }
        if (complaint.contains("start and end within") || complaint.contains("Premature end")) {
            return "it stops in the middle, so it was cut short. Copy or export it again.";
        }
        if (complaint.contains("invalid XML character")) {
            return "it holds a control character. Remove that.";
        }
        if (complaint.contains("entity")) {
            return "an \"&\" is part of a text. Write it as &amp;.";
        }
        if (complaint.contains("prolog")
                || complaint.contains("trailing")
                || complaint.contains("following the root")) {
            return "there is text outside its outermost tags. Remove that.";
        }
        return "a tag is malformed. Check its quotation marks, and write a \"<\" in a text as &lt;.";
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
            tags++;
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
