package exitwise.io.read.ifc;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes small IFC models. Sizes are given in metres, and written in the model's unit. */
public final class IfcSketch {
    public enum LengthUnit {
        METRE(1),
        MILLIMETRE(0.001),
        FOOT(0.3048);

        final double metres;

        LengthUnit(double metres) {
            this.metres = metres;
        }
    }

    /** The ways in which programs write the same prism. */
    public enum Form {
        EXTRUDED,
        INDEXED_CURVE,
        COMPOSITE_CURVE,
        MAPPED,
        CLIPPED,
        BREP,
        POLYGONAL,
        TRIANGULATED,
        FOOTPRINT
    }

    private static final double HEIGHT = 2.7;

    private final StringBuilder data = new StringBuilder();
    private final LengthUnit unit;
    private final Form form;
    private final String site;
    private final String up;
    private String storey = "";
    private String storeyPlace = "";
    private String last = "";
    private int count;

    public IfcSketch() {
        this(LengthUnit.METRE, Form.EXTRUDED, 0, 0);
    }

    /** The site lies so far east and north of the origin, and is turned by so many degrees. */
    public IfcSketch(LengthUnit unit, Form form, double offset, double degrees) {
        this.unit = unit;
        this.form = form;
        String metre = add("IFCSIUNIT(*,.LENGTHUNIT.,%s,.METRE.)", unit == LengthUnit.MILLIMETRE ? ".MILLI." : "$");
        String length = unit != LengthUnit.FOOT
                ? metre
                : add(
                        "IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'FOOT',%s)",
                        add("IFCMEASUREWITHUNIT(IFCRATIOMEASURE(0.3048),%s)", metre));
        String units = add("IFCUNITASSIGNMENT((%s,%s))", length, add("IFCSIUNIT(*,.AREAUNIT.,$,.SQUARE_METRE.)"));
        add("IFCPROJECT(%s,$,'Project',$,$,$,$,$,%s)", guid(), units);
        up = add("IFCDIRECTION((0.,0.,1.))");
        site = place("$", offset, offset, 0, degrees);
    }

    public IfcSketch storey(String name, double elevation) {
        storeyPlace = place(site, 0, 0, elevation, 0);
        storey =
                add("IFCBUILDINGSTOREY(%s,$,'%s',$,$,%s,$,$,.ELEMENT.,%s)", guid(), name, storeyPlace, size(elevation));
        return this;
    }

    /** Adds a space between two opposite corners, or with the given corners, as x, y, x, y… */
    public IfcSketch space(String name, double... xy) {
        return spaceShaped(name, prism(xy.length == 4 ? box(xy[0], xy[1], xy[2], xy[3]) : xy));
    }

    /** Adds a space with the given IfcProductDefinitionShape, or $. */
    public IfcSketch spaceShaped(String name, String shape) {
        last = add(
                "IFCSPACE(%s,$,$,$,$,%s,%s,'%s',.ELEMENT.,.INTERNAL.,$)",
                guid(), place(storeyPlace, 0, 0, 0, 0), shape, name);
        add("IFCRELAGGREGATES(%s,$,$,$,%s,(%s))", guid(), storey, last);
        return this;
    }

    /** Gives the last space a property. */
    public IfcSketch property(String name, String value) {
        String set = add(
                "IFCPROPERTYSET(%s,$,'Pset_SpaceOccupancyRequirements',$,(%s))",
                guid(), add("IFCPROPERTYSINGLEVALUE('%s',$,%s,$)", name, value));
        add("IFCRELDEFINESBYPROPERTIES(%s,$,$,$,(%s),%s)", guid(), last, set);
        return this;
    }

    public IfcSketch wall(double x0, double y0, double x1, double y1) {
        last = add(
                "IFCWALL(%s,$,'Wall',$,$,%s,%s,$)",
                guid(), storeyPlace, body(extruded(box(x0, y0, x1, y1), 0, HEIGHT)));
        return this;
    }

    /** Cuts an opening with no door in the last wall. */
    public IfcSketch opening(double x0, double y0, double x1, double y1) {
        String opening = add(
                "IFCOPENINGELEMENT(%s,$,$,$,$,%s,%s,$)",
                guid(), storeyPlace, body(extruded(box(x0, y0, x1, y1), 0, 2.1)));
        add("IFCRELVOIDSELEMENT(%s,$,$,$,%s,%s)", guid(), last, opening);
        return this;
    }

    /** Adds a door around a point, in a wall that runs at so many degrees. It states its width only in a model in metres. */
    public IfcSketch door(double x, double y, double degrees, double width) {
        String leaf = body(extruded(box(-width / 2, -0.025, width / 2, 0.025), 0, 2.1));
        add(
                "IFCDOOR(%s,$,'Door',$,$,%s,%s,$,$,%s)",
                guid(), place(storeyPlace, x, y, 0, degrees), leaf, unit == LengthUnit.METRE ? size(width) : "$");
        return this;
    }

    /** Adds a straight stair of 0.25 m treads and 0.2 m risers, with a handrail, that climbs from a point along x. */
    public IfcSketch stair(double x, double y, double width, int risers) {
        List<String> solids = new ArrayList<>();
        for (int i = 0; i < risers; i++) {
            solids.add(extruded(box(0.25 * i, -width / 2, 0.25 * i + 0.25, width / 2), 0.2 * i + 0.15, 0.05));
            solids.add(extruded(box(0.25 * i, width / 2, 0.25 * i + 0.25, width / 2 + 0.04), 0.2 * i + 1.05, 0.05));
        }
        add(
                "IFCSTAIR(%s,$,'Stair',$,$,%s,%s,$,$)",
                guid(), place(storeyPlace, x, y, 0, 0), body(String.join(",", solids)));
        return this;
    }

    /** Two storeys of rooms on a corridor, with a stair, a front door, a balcony door and a loft that has no door. */
    public IfcSketch twoStoreys() {
        storey("Level 0", 0)
                .space("Corridor", 0, 0, 12, 3)
                .space("Office", 0, 3.2, 6, 8)
                .space("Meeting room", 6.2, 3.2, 12, 8);
        door(3, 3.1, 0, 0.9).door(9, 3.1, 0, 0.9).door(-0.1, 1.5, 90, 1.4).stair(5, 0.7, 1.2, 15);
        storey("Level 1", 3)
                .space("Landing", 0, 0, 12, 3)
                .space("Classroom", 0, 3.2, 8, 8)
                .space("Loft", 8.2, 3.2, 12, 8);
        return door(4, 3.1, 0, 1).door(4, 8.1, 0, 0.8);
    }

    public String text() {
        return "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n"
                + "FILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;\n" + data + "ENDSEC;\nEND-ISO-10303-21;\n";
    }

    public Path writeTo(Path folder) {
        try {
            return Files.writeString(folder.resolve("model.ifc"), text());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds an entry with each %s filled in, and returns the reference to it. */
    public String add(String entry, Object... values) {
        String[] parts = entry.split("%s", -1);
        data.append('#').append(++count).append('=').append(parts[0]);
        for (int i = 0; i < values.length; i++) {
            data.append(values[i]).append(parts[i + 1]);
        }
        data.append(";\n");

        return "#" + count;
    }

    public String body(String items) {
        return add(
                "IFCPRODUCTDEFINITIONSHAPE($,$,(%s))",
                add("IFCSHAPEREPRESENTATION($,'Body','SweptSolid',(%s))", items));
    }

    public String sweep(String curve, double bottom, double height) {
        String profile = add("IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,%s)", curve);
        return add("IFCEXTRUDEDAREASOLID(%s,%s,%s,%s)", profile, axes(0, 0, bottom, 0), up, size(height));
    }

    public String polyline(double... xy) {
        List<String> points = IntStream.range(0, xy.length / 2)
                .mapToObj(i -> point(xy[2 * i], xy[2 * i + 1]))
                .toList();
        return add("IFCPOLYLINE((%s,%s))", String.join(",", points), points.get(0));
    }

    private String prism(double[] xy) {
        int n = xy.length / 2;
        IntFunction<String> corner = i -> sizes(xy[2 * (i % n)], xy[2 * (i % n) + 1], i < n ? 0 : HEIGHT);
        return switch (form) {
            case EXTRUDED -> body(extruded(xy, 0, HEIGHT));
            case INDEXED_CURVE -> body(sweep(indexedCurve(xy), 0, HEIGHT));
            case COMPOSITE_CURVE -> body(sweep(backwardSegments(xy), 0, HEIGHT));
            case MAPPED -> {
                double[] halved = IntStream.range(0, xy.length)
                        .mapToDouble(i -> (xy[i] - 7) / 2)
                        .toArray();
                String map = add(
                        "IFCREPRESENTATIONMAP(%s,%s)",
                        axes(0, 0, 0, 0),
                        add("IFCSHAPEREPRESENTATION($,'Body','SweptSolid',(%s))", extruded(halved, 0, HEIGHT / 2)));
                yield body(add(
                        "IFCMAPPEDITEM(%s,%s)",
                        map, add("IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,%s,2.,$)", point(7, 7, 0))));
            }
            case CLIPPED ->
                body(add(
                        "IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,%s,%s)",
                        extruded(xy, -3, HEIGHT + 3),
                        add("IFCHALFSPACESOLID(%s,.T.)", add("IFCPLANE(%s)", axes(0, 0, 0, 0)))));
            case BREP ->
                body(add(
                        "IFCFACETEDBREP(%s)",
                        add(
                                "IFCCLOSEDSHELL((%s))",
                                each(
                                        2,
                                        side -> add(
                                                "IFCFACE((%s))",
                                                add(
                                                        "IFCFACEOUTERBOUND(%s,.T.)",
                                                        add(
                                                                "IFCPOLYLOOP((%s))",
                                                                each(
                                                                        n,
                                                                        i -> add(
                                                                                "IFCCARTESIANPOINT(%s)",
                                                                                corner.apply(side * n + i))))))))));
            case POLYGONAL ->
                body(add(
                        "IFCPOLYGONALFACESET(%s,$,(%s),$)",
                        add("IFCCARTESIANPOINTLIST3D((%s))", each(2 * n, corner)),
                        each(2, side -> add("IFCINDEXEDPOLYGONALFACE((%s))", each(n, i -> "" + (side * n + i + 1))))));
            case TRIANGULATED ->
                body(add(
                        "IFCTRIANGULATEDFACESET(%s,$,$,(%s),$)",
                        add("IFCCARTESIANPOINTLIST3D((%s))", each(2 * n, corner)),
                        each(
                                2,
                                side -> each(
                                        n - 2,
                                        i -> "(%s,%s,%s)"
                                                .formatted(side * n + 1, side * n + i + 2, side * n + i + 3)))));
            case FOOTPRINT ->
                add(
                        "IFCPRODUCTDEFINITIONSHAPE($,$,(%s))",
                        add(
                                "IFCSHAPEREPRESENTATION($,'FootPrint','GeometricCurveSet',(%s))",
                                add("IFCGEOMETRICCURVESET((%s))", polyline(xy))));
        };
    }

    private String indexedCurve(double[] xy) {
        String points = add("IFCCARTESIANPOINTLIST2D((%s))", each(xy.length / 2, i -> sizes(xy[2 * i], xy[2 * i + 1])));
        return add(
                "IFCINDEXEDPOLYCURVE(%s,(IFCLINEINDEX((%s,1))),.F.)", points, each(xy.length / 2, i -> "" + (i + 1)));
    }

    private String backwardSegments(double[] xy) {
        IntFunction<String> corner = i -> point(xy[2 * i % xy.length], xy[2 * i % xy.length + 1]);
        IntFunction<String> side = i -> add("IFCPOLYLINE((%s,%s))", corner.apply(i + 1), corner.apply(i));
        IntFunction<String> segment = i -> add("IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.F.,%s)", side.apply(i));
        return add("IFCCOMPOSITECURVE((%s),.F.)", each(xy.length / 2, segment));
    }

    private String extruded(double[] xy, double bottom, double height) {
        return sweep(polyline(xy), bottom, height);
    }

    private static double[] box(double x0, double y0, double x1, double y1) {
        return new double[] {x0, y0, x1, y0, x1, y1, x0, y1};
    }

    private String place(String within, double x, double y, double z, double degrees) {
        return add("IFCLOCALPLACEMENT(%s,%s)", within, axes(x, y, z, degrees));
    }

    private String axes(double x, double y, double z, double degrees) {
        double angle = Math.toRadians(degrees);
        String along = degrees == 0 ? "$" : add("IFCDIRECTION((%s,%s,0.))", Math.cos(angle), Math.sin(angle));
        return add("IFCAXIS2PLACEMENT3D(%s,%s,%s)", point(x, y, z), up, along);
    }

    private String point(double... metres) {
        return add("IFCCARTESIANPOINT(%s)", sizes(metres));
    }

    private String sizes(double... metres) {
        return "(" + each(metres.length, i -> size(metres[i])) + ")";
    }

    private String size(double metres) {
        return Double.toString(Math.rint(metres / unit.metres * 1e6) / 1e6);
    }

    private String guid() {
        return String.format(Locale.ROOT, "'%022d'", count);
    }

    private static String each(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(","));
    }
}
