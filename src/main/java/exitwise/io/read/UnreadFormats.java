package exitwise.io.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import exitwise.io.Words;
import exitwise.model.BadInputException;
import java.util.Locale;

/** Knows formats that are not read, so that a refusal can name one and a way to a format that is. */
final class UnreadFormats {
    static final String READABLE = "Exitwise reads JSON, CSV, xlsx, GraphML, DOT, GML, draw.io and IFC files.";

    private static final String TRACE = "Put it beneath a drawing in the window as a floor plan, and trace it.";
    private static final String AS_GRAPHML = "Open it in Gephi, and export it as GraphML.";
    private static final String LAYOUT = "Graphviz's layout of a graph. Choose the DOT file that it was made from.";
    private static final String AS_TABLES = "Export its rooms and corridors as CSV tables.";
    private static final String FROM_CAD =
            "a CAD drawing. Print it to PDF, add that in the window as a floor plan, and trace it.";

    private UnreadFormats() {}

    /** Refuses a binary format by its first bytes, which {@code head} holds one to a character. */
    static void refuseBinary(String head, byte[] bytes) {
        if (startsWithAny(head, "\u00D0\u00CF\u0011\u00E0")) {
            throw is("an old .xls workbook, or one with a password. Save it as a plain .xlsx or as .csv.");
        } else if (startsWithAny(head, "%PDF", "\u0089PNG")) {
            String all = new String(bytes, ISO_8859_1);
            throw is(
                    all.contains("mxfile") || all.contains("mxGraphModel")
                            ? "a picture with a draw.io diagram inside. Open it in draw.io, and save it as .drawio."
                            : "a picture, which holds no rooms or corridors. " + TRACE);
        } else if (startsWithAny(head, "\u00FF\u00D8\u00FF")) {
            throw is("a picture, which holds no rooms or corridors. " + TRACE);
        } else if (startsWithAny(head, "GIF87a", "GIF89a", "II*\0", "MM\0*")
                || head.startsWith("WEBP", 8)
                || head.startsWith("ftyphei", 4)) {
            throw is("a picture, which holds no rooms or corridors. Save it as PNG or JPEG. " + TRACE);
        } else if (startsWithAny(head, "\u001F\u008B")) {
            throw new BadInputException("This file is packed with gzip. Unpack it first.");
        } else if (startsWithAny(head, "7z\u00BC\u00AF", "Rar!\u001A", "\u00FD7zXZ", "BZh91AY")) {
            throw is("a packed archive. Unpack it, and choose a file from it.");
        } else if (startsWithAny(head, "SQLite format 3", "PAR1\u0015")) {
            throw is("a database or a Parquet file. " + AS_TABLES);
        } else if (head.startsWith("AC10") && head.startsWith("\0", 6)) {
            throw is(FROM_CAD);
        }
    }

    /** Refuses another program's JSON. It compiles no pattern, since every native file comes this way. */
    static void refuseJson(String text) {
        if (text.contains("\"vertices\"") || text.contains("exitwise-")) {
            return;
        }
        if (text.contains("\"_gvid\"")) {
            throw is(LAYOUT);
        } else if (text.contains("\"elements\"") && text.contains("\"data\"")) {
            throw is("Cytoscape's JSON. Export it from Cytoscape as GraphML.");
        } else if (text.contains("\"multigraph\"") || (text.contains("\"nodes\"") && text.contains("\"source\""))) {
            throw is(
                    "a graph in node-link JSON, as networkx and D3 write it. Write it as GraphML, with networkx's write_graphml.");
        } else if (text.contains("\"FeatureCollection\"")) {
            throw is("GeoJSON. " + AS_TABLES);
        } else if (text.contains("\"excalidraw\"")) {
            throw is("an Excalidraw drawing. Export it as PNG. " + TRACE);
        }
    }

    /** Refuses text that would otherwise pass for a table. */
    static void refuseText(String head, String extension) {
        if (head.matches("(?is)(%[^\\n]*+\\s++){0,50}\\*(vertices|network)\\s.*")) {
            throw is("a Pajek network. " + AS_GRAPHML);
        } else if (extension.equals("tgf")
                || head.startsWith("nodedef>")
                || head.startsWith("(tlp ")
                || head.matches("(?is)dl\\s++n\\s*+=.*")) {
            throw is("a graph in the TGF, GDF, Tulip or UCINET format. " + AS_GRAPHML);
        } else if (head.matches("(?s)(```mermaid\\s++)?(flowchart|graph) (TD|TB|BT|LR|RL)\\b.*")
                || head.startsWith("@startuml")) {
            throw is("a Mermaid or PlantUML diagram. Write its links as a table of from, to and length.");
        } else if (head.matches("(?s)(999\\n[^\\n]*+\\s++)?0\\s++SECTION\\s.*")) {
            throw is(FROM_CAD);
        } else if (extension.endsWith("adjlist") || head.matches("(?s)#[^\\n]*+\\n# GMT .*")) {
            throw is("an adjacency list of networkx. Write the graph with its write_graphml.");
        } else if (head.matches("(?s)graph( [\\d.]++){3}\\nnode .*")) {
            throw is(LAYOUT);
        } else if (head.startsWith("{\\rtf")) {
            throw is("a rich-text document. Copy its table into a spreadsheet, and save that as .xlsx or .csv.");
        } else if (head.matches("(?s)\\[\\s*+\\{\\s*+\".*")) {
            throw is("a JSON list, and no file of Exitwise's own. " + AS_TABLES);
        }
    }

    static BadInputException ofXml(String root, String head) {
        return is(
                switch (root.toLowerCase(Locale.ROOT)) {
                    case "svg" -> "an SVG picture. If it comes from draw.io, save it there as .drawio.";
                    case "html" -> "a web page. If it shows the file that you want, download that file itself.";
                    case "gexf" -> "GEXF. Export it from Gephi as GraphML.";
                    case "workbook", "document" ->
                        "a spreadsheet or a document saved as XML. Save it as .xlsx or .csv.";
                    case "osm", "kml", "gpx" -> "map data in " + root.toUpperCase(Locale.ROOT) + ". " + AS_TABLES;
                    default ->
                        head.toLowerCase(Locale.ROOT).contains("indoorgml") || root.equals("IndoorFeatures")
                                ? "IndoorGML, an XML format that is not the Graph Modelling Language. Export its states and"
                                        + " transitions as a room table and a corridor table."
                                : "XML with the root " + Words.quote(root) + ". " + READABLE;
                });
    }

    private static boolean startsWithAny(String head, String... marks) {
        for (String mark : marks) {
            if (head.startsWith(mark)) {
                return true;
            }
        }
        return false;
    }

    private static BadInputException is(String what) {
        return new BadInputException("This is " + what);
    }
}
