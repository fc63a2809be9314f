package exitwise.io.read.ifc;

import exitwise.io.read.ifc.IfcSketch.Form;
import exitwise.io.read.ifc.IfcSketch.LengthUnit;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the entries of an {@link IfcSketch}'s shapes and placements. */
class ShapeSketch {
    static final double HEIGHT = 2.7;

    final StringBuilder data = new StringBuilder();
    final LengthUnit unit;
    private final Form form;
    private final String up;
    private int count;

    ShapeSketch(LengthUnit unit, Form form) {
        this.unit = unit;
        this.form = form;
        up = add("IFCDIRECTION((0.,0.,1.))");
    }

    /** Adds an entry with each %s filled in, and returns the reference to it. */
    public final String add(String entry, Object... values) {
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

    String prism(double[] xy) {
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

    String extruded(double[] xy, double bottom, double height) {
        return sweep(polyline(xy), bottom, height);
    }

    static double[] box(double x0, double y0, double x1, double y1) {
        return new double[] {x0, y0, x1, y0, x1, y1, x0, y1};
    }

    String place(String within, double x, double y, double z, double degrees) {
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

    String sizes(double... metres) {
        return "(" + each(metres.length, i -> size(metres[i])) + ")";
    }

    String size(double metres) {
        return Double.toString(Math.rint(metres / unit.metres * 1e6) / 1e6);
    }

    String guid() {
        return String.format(Locale.ROOT, "'%022d'", count);
    }

    private static String each(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(","));
    }
}
