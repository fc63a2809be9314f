package exitwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import exitwise.io.read.Importer;
import exitwise.model.Building;
import exitwise.model.Corridor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportFlagsTest {
    @TempDir
    Path folder;

    @Test
    void aLoosePieceIsNamedUntilMakeTreeCutsIt() throws IOException {
        Path corridors = write("c.csv", "from,to,length\na,b,4\nb,c,3\nc,a,9\nshed,store,1\n");
        Path rooms = write("r.csv", "id,min,max\na,1,5\nb,0,0\nc,2,8\nshed,1,2\nstore,0,0\n");
        Run refused = Run.of("solve", corridors, "--rooms", rooms);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("loose piece", "--make-tree");

        Run solved = Run.of("solve", corridors, "--rooms", rooms, "--make-tree", "--json");
        assertThat(solved.status()).isZero();
        assertThat(solved.json().at("/network/edges")).hasSize(2);
        assertThat(solved.err()).contains("c – a", "with 1–2 people", "for that tree only");
    }

    @Test
    void flagsSettleColumnsNumbersAndRanges() throws IOException {
        Path table = write("t.csv", "Raum;Nachbar;Weg (ft);Personen\na;b;1,250;10\n");
        Path out = folder.resolve("out.json");
        Run run = Run.of(
                "convert",
                table,
                "-o",
                out,
                "--column",
                "from=Raum",
                "--column",
                "TO=nachbar",
                "--column",
                "length=Weg (ft)",
                "--column",
                "people=Personen",
                "--decimal",
                "comma",
                "--widen",
                "50%",
                "--speed",
                1);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).doesNotContain("walking speed");
        Building building = Importer.open(out).building();
        assertThat(building.corridors()).containsExactly(Corridor.of("a", "b", 0.381));
        assertThat(building.room("a").max()).isEqualTo(15);
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.json", "out.graphml", "out.drawio", "OUT.XLSX"})
    void convertWritesTheFormatOfTheExtension(String name) throws IOException {
        Path source = write("t.csv", "room,next,length,people\na,b,4,1-5\n");
        assertThat(Run.of("convert", source, "-o", folder.resolve(name)).status())
                .isZero();
        assertThat(Importer.isNative(folder.resolve(name))).isEqualTo(name.endsWith("json"));
        assertThat(Importer.open(folder.resolve(name)).building())
                .isEqualTo(Importer.open(source).building());
    }

    @ParameterizedTest
    @CsvSource({
        "o.pdf,  --page=1,          End it in .json",
        "o.json, --column=length,   a role and a column",
        "o.json, --column=size=x,   or exit",
        "o.json, --page=2,          There is no page 2",
        "o.json, --widen=150,       from 0 to 100"
    })
    void aSlipIsRefusedAndNothingIsWritten(String out, String flag, String message) throws IOException {
        Run run = Run.of("convert", write("t.csv", "from,to\na,b\n"), "-o", folder.resolve(out), flag);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(folder.resolve(out)).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "export", "convert"})
    void theRoomTableIsNeverOverwritten(String command) throws IOException {
        String table = "id,min,max\na,1,5\nb,2,8\n";
        Path rooms = write(command.equals("convert") ? "r.xlsx" : "r.csv", table);
        Run run = Run.of(command, write("c.csv", "from,to,length\na,b,4\n"), "--rooms", rooms, "-o", rooms);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("it is the file being read");
        assertThat(rooms).hasContent(table);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
