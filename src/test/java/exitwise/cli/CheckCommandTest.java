package exitwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import exitwise.checks.TwoStairs;
import exitwise.io.BuildingJson;
import exitwise.model.Building;
import exitwise.model.Criteria;
import exitwise.model.Place;
import exitwise.model.graph.NearestExits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
    @TempDir
    Path folder;

    @Test
    void printsEverySection() throws IOException {
        Run run = Run.of("check", saved(TwoStairs.building()));
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains(
                        "No way out of Attic (Roof).",
                        "Exit A: West door (Ground)",
                        "The longest walk to an exit is 37 m, from Store (Upstairs).",
                        "Build a new exit: Back door (Ground)",
                        "They do not show whether a building complies");
    }

    @Test
    void jsonHasTheFiguresAndFitsItsSchema() throws IOException {
        Run run = Run.of("check", saved(TwoStairs.building()), "--json", "--max-time", 9999);
        JsonNode json = run.json();
        assertThat(json.at("/rooms/3").toString())
                .isEqualTo("{\"id\":\"Store\",\"toNearestExit\":37,\"withoutChoice\":12,\"onlyOneWay\":false}");
        assertThat(json.at("/losses/0/stair").toString())
                .isEqualTo("[[\"Attic\",\"East landing\"],[\"East landing\",\"East lobby\"]]");
        assertThat(json.at("/losses/0/trapped").toString()).isEqualTo("[\"Attic\"]");
        assertThat(json.at("/losses/0/meetsTarget").asBoolean(true)).isFalse();
        assertThat(json.at("/widenings/0/timeAtMax").asDouble(-1))
                .isBetween(1.0, json.get("timeAtMax").asDouble());
        assertThat(run.err()).contains("traps people");

        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(Path.of("docs", "schemas", "checks.schema.json")));
        for (String printed : List.of(
                run.out(),
                Run.of("check", Path.of("sample-trees", "mid-corridor-exit.json"), "--json")
                        .out(),
                Run.of("check", Path.of("sample-trees", "school.json"), "--json")
                        .out())) {
            assertThat(schema.validate(printed, InputFormat.JSON)).isEmpty();
        }
        assertThat(schema.validate(run.out().replace("\"trapped\"", "\"stuck\""), InputFormat.JSON))
                .isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "--max-walk, 37, 0",
        "--max-walk, 36.9, 4",
        "--max-without-choice, 12, 0",
        "--max-without-choice, 0, 4",
        "--max-time, 400, 0",
        "--max-time, 300, 4",
        "--max-time, -1, 2",
        "--time-limit, 0, 3"
    })
    void theStatusSaysWhetherALimitIsPassed(String flag, String value, int status) throws IOException {
        assertThat(Run.of("check", saved(TwoStairs.building()), flag + "=" + value)
                        .status())
                .isEqualTo(status);
    }

    @Test
    void savedLimitsHoldUnlessAFlagReplacesThem() throws IOException {
        Path file = saved(TwoStairs.building().withCriteria(new Criteria(30.0, null, null)));
        assertThat(Run.of("check", file).status()).isEqualTo(4);
        assertThat(Run.of("check", file, "--max-walk", 40).status()).isZero();
    }

    @Test
    void aKeptPlanGivesTheExits() throws IOException {
        Building building = TwoStairs.building();
        building = building.withSettings(building.settings().withK(3));
        List<Place> built = List.of(new Place.OnVertex("West door"), new Place.OnVertex("East door"));
        Building kept =
                building.withKeptPlan(NearestExits.routes(building, built).routing());
        assertThat(lostExits(building)).contains("Back door");
        assertThat(lostExits(kept)).containsExactlyInAnyOrder("West door", "East door");
    }

    private List<String> lostExits(Building building) throws IOException {
        return Run.of("check", saved(building), "--json").json().get("losses").findValuesAsText("exit");
    }

    private Path saved(Building building) throws IOException {
        Path file = folder.resolve("building.json");
        BuildingJson.save(building, file);
        return file;
    }
}
