package exitwise.io.write;

import exitwise.drawing.chart.PeopleChart;
import exitwise.drawing.map.Picture;
import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Sheet;
import exitwise.drawing.poster.Poster;
import exitwise.drawing.style.Look;
import exitwise.drawing.style.Palette;
import exitwise.drawing.zones.Zones;
import exitwise.flow.Curve;
import exitwise.flow.Simulation;
import exitwise.io.write.PageTable.Field;
import exitwise.model.Building;
import exitwise.model.Cost;
import exitwise.model.Room;
import exitwise.model.RoutedOutcome;
import exitwise.model.RoutedPlan;
import exitwise.model.Sink;
import exitwise.text.Assumptions;
import exitwise.text.Directions;
import exitwise.text.Numbers;
import exitwise.text.PlanText;
import exitwise.text.PlanWarning;
import exitwise.text.Units;
import exitwise.text.ZoneSummary;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the report says, section by section. */
final class Report {
    /** This many rows are already some 400 pages. The CSV has no such limit. */
    static final int MOST_ROWS = 10_000;

    private static final int MOST_ROOMS_NAMED = 30;
    private static final int MOST_EXITS_NAMED = 12;
    private static final double CHART_HEIGHT = 230;

    /** A regret below this share of the time is only rounding. */
    private static final double NO_REGRET = 1e-9;

    /** A drawing that is this much wider than tall gets its page turned on its side. */
    private static final double WIDE = 1.4;

    private final RoutedPlan plan;
    private final Building building;
    private final Zones zones;
    private final Units units;
    private final boolean flows;
    private final Pages pages;

    private Report(Picture picture, RoutedPlan plan, Look look, Paper paper) {
        this.plan = plan;
        building = plan.building();
        zones = Objects.requireNonNull(picture.zones(), "The picture has no plan");
        units = new Units(building.settings(), look.unit());
        flows = building.settings().cost() == Cost.EVACUATION;
        Poster poster = Poster.of(picture, plan, look);
        Bounds drawn = picture.bounds();
        Sheet cover = drawn.width() > WIDE * drawn.height()
                ? poster.sheet(paper.height(), paper.width())
                : poster.sheet(paper.width(), paper.height());
        pages = new Pages(paper, cover);
    }

    static Pages of(Picture picture, RoutedPlan plan, Look look, Paper paper) {
        Report report = new Report(picture, plan, look, paper);
        report.exits();
        report.comparison();
        report.worstCase();
        report.assumptions();
        report.directions();
        return report.pages;
    }

    private void exits() {
        pages.heading("Exits");
        PageTable table = new PageTable(
                pages,
                Field.zone("Exit"),
                Field.text("Place", flows ? 0.51 : 0.42),
                Field.number("Rooms", 0.1),
                Field.number("People", 0.16),
                flows ? Field.number("Time when full", 0.16) : Field.number("Cost when full", 0.25));
        List<ZoneSummary> exits = ZoneSummary.of(zones.routes());
        for (ZoneSummary exit : exits.subList(0, Math.min(exits.size(), MOST_ROWS))) {
            table.row(
                    zones.colour(exit.zone(), Palette.PAPER),
                    exit.letter(),
                    PlanText.exit(building, exit.place(), units),
                    Integer.toString(exit.rooms()),
                    Numbers.range(exit.min(), exit.max()),
                    units.cost(exit.timeAtMax()));
        }
        table.end();
        noteLeftOut(exits.size(), "exit");
        PlanWarning.of(plan).forEach(warning -> pages.paragraph(warning.text()));
    }

    private void comparison() {
        pages.heading("How good the plan is");
        pages.paragraph("Nobody knows beforehand how many people each room will hold. The best plan in hindsight is the"
                + " one that someone who did know would choose, with as many exits. A plan's regret is how far it falls"
                + " behind that.");
        PageTable table = new PageTable(
                pages,
                Field.text("Occupancy", 0.28),
                Field.number("This plan", 0.24),
                Field.number("Best in hindsight", 0.24),
                Field.number("Behind by", 0.24));
        compare(table, "Every room at its minimum", plan.timeAtMin(), plan.bestTimeAtMin());
        compare(table, "Every room full", plan.timeAtMax(), plan.bestTimeAtMax());
        RoutedOutcome worst = plan.worstCase();
        if (worst != null) {
            compare(table, PlanText.worstCaseTitle(plan), worst.time(), worst.bestTime());
        }
        table.end();
        pages.paragraph(PlanText.regretHeadline(plan, units) + ". " + PlanText.standing(plan, units));
    }

    private void compare(PageTable table, String occupancy, double time, @Nullable Double best) {
        table.row(
                occupancy,
                figure(time),
                best == null ? "not known" : figure(best),
                best == null ? "not known" : figure(Math.max(0, time - best)));
    }

    /** Keeps to one unit, so that each row can be checked by subtracting. */
    private String figure(double cost) {
        return units.preciseCost(cost, plan.timeAtMax() < 10 || !units.physical() ? 3 : 1);
    }

    private void worstCase() {
        pages.heading(PlanText.worstCaseTitle(plan));
        RoutedOutcome worst = plan.worstCase();
        if (worst == null) {
            pages.paragraph("Solving stopped before any was found.");
            return;
        }
        pages.paragraph(occupancy(worst) + " " + verdict(worst));
        PlanText.worstCaseNote(plan, units).ifPresent(pages::paragraph);
        if (flows && worst.scenario().total() > 0) {
            Curve own = new Simulation(zones.routes(), worst.scenario()).curve();
            Curve best = new Simulation(worst.bestRoutes(), worst.scenario()).curve();
            Look look = Look.of(Palette.PAPER).withTextScale(1.1);
            pages.figure(
                    CHART_HEIGHT,
                    bounds -> new PeopleChart(own, best, units, look, bounds)
                            .shapes(plan.technique().isExact()));
        }
    }

    private String verdict(RoutedOutcome worst) {
        String own = "This plan then " + (flows ? "takes " : "costs ") + units.cost(worst.time());
        if (worst.regret() <= NO_REGRET * worst.time()) {
            return own
                    + (plan.technique().isExact() ? ", and no plan does better." : ", and no better plan was found.");
        }
        String against = own + ", against " + units.cost(worst.bestTime()) + " for the best plan in hindsight, which ";
        List<String> places = places(worst.bestRoutes().sinks());
        if (Set.copyOf(places).equals(Set.copyOf(places(plan.sinks())))) {
            return against + "has the same exits but sends some rooms another way.";
        }
        return against + (places.size() == 1 ? "has this exit: " : "has these exits: ")
                + PlanText.list(places, MOST_EXITS_NAMED) + ".";
    }

    private List<String> places(List<Sink> sinks) {
        return sinks.stream()
                .map(sink -> PlanText.place(building, sink.place(), units))
                .toList();
    }

    private String occupancy(RoutedOutcome worst) {
        List<String> full = new ArrayList<>();
        boolean anyLower = false;
        for (int v = 0; v < building.rooms().size(); v++) {
            Room vertex = building.rooms().get(v);
            if (worst.scenario().weight(v) > vertex.min()) {
                full.add(vertex.name());
            }
            anyLower |= worst.scenario().weight(v) < vertex.max();
        }
        double total = worst.scenario().total();
        String start = "With " + Numbers.people(total, total) + " in the building, ";
        if (!anyLower || full.isEmpty()) {
            return start + (anyLower ? "every room is at its minimum." : "every room is full.");
        }
        return start + Numbers.count(full.size(), "room") + (full.size() == 1 ? " is full (" : " are full (")
                + PlanText.list(full, MOST_ROOMS_NAMED) + ") and the rest are at their minimum.";
    }

    private void assumptions() {
        pages.heading("What the model assumes");
        Assumptions.of(building, units).forEach(pages::bullet);
        pages.page().skip(5);
        pages.paragraph(Assumptions.CAVEAT);
    }

    private void directions() {
        List<Room> vertices = building.rooms();
        long rooms = vertices.stream().filter(vertex -> !vertex.isJunction()).count();
        if (rooms == 0) {
            return;
        }
        pages.heading("Directions for each room");
        noteLeftOut(rooms, "room");
        PageTable table = new PageTable(
                pages,
                Field.text("Room", 0.23),
                Field.number("People", 0.11),
                Field.number("Distance", 0.11),
                Field.zone("Exit"),
                Field.text("Way out", 0.48));
        Directions directions = new Directions(zones.routes(), units);
        for (int v = 0, listed = 0; v < vertices.size() && listed < MOST_ROWS; v++) {
            Room room = vertices.get(v);
            if (!room.isJunction()) {
                int zone = zones.routes().zone(v);
                table.row(
                        zones.colour(zone, Palette.PAPER),
                        room.name(),
                        Numbers.range(room.min(), room.max()),
                        units.length(zones.routes().distance(v)),
                        PlanText.letter(zone),
                        directions.from(v));
                listed++;
            }
        }
    }

    private void noteLeftOut(long count, String noun) {
        if (count > MOST_ROWS) {
            pages.paragraph("Of " + Numbers.count(count, noun) + ", only the first " + Numbers.count(MOST_ROWS, noun)
                    + " are listed. The CSV export has them all.");
        }
    }
}
