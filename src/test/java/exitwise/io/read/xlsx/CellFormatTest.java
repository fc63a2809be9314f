package exitwise.io.read.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellFormatTest {
    private static final LocalDate EPOCH = LocalDate.of(1899, 12, 30);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            General                              | 12.5       | 12.5
            000                                  | 7          | 007
            0.00                                 | 1.1        | 1.10
            0.0                                  | 12.345     | 12.345
            "R-"000                              | 12         | R-012
            0-00                                 | 305        | 3-05
            0" ft"                               | 40         | 40 ft
            0.0\\ \\f\\t                         | 40.25      | 40.25 ft
            0 [$ft-409]                          | 40         | 40 ft
            General" cm"                         | 90         | 90 cm
            #,##0.0 "m";[Red]-#,##0.0 "m"        | 1200       | 1200.0 m
            0,"km"                               | 1500       | 1.5km
            [>=1000]0.0," km";0" m"              | 40         | 40 m
            _(* #,##0_);_(* (#,##0);_(* "-"_)    | 0          | 0
            `# ?/?" ft"`                         | 12.5       | 12.5 ft
            0.00E+00                             | 1200       | 1200.00
            0%                                   | 0.3        | 30%
            [$-411]ggge"年"m"月"d"日"            | 46172      | 2026-05-30
            mmm-yy                               | 46172      | 2026-05-30
            h:mm                                 | 0.22916667 | 5:30
            [mm]:ss                              | 0.00104167 | 0:01:30
            """)
    void aNumberKeepsItsZerosAndWordsAndAllItsDigits(String code, double number, String shown) {
        assertThat(new CellFormat(code).show(number, EPOCH)).isEqualTo(shown);
    }

    @ParameterizedTest
    @ValueSource(ints = {14, 17, 22, 27, 30, 31, 36, 50, 56, 58})
    void builtInDatesOfEveryLanguageAreDates(int id) {
        assertThat(CellFormat.builtIn(id).show(46172, EPOCH)).isEqualTo("2026-05-30");
    }

    @Test
    void aTextKeepsTheWordsAroundIt() {
        assertThat(new CellFormat("@\" ft\"").show("40")).isEqualTo("40 ft");
        assertThat(new CellFormat("0;0;0;_(@_)").show("Lab")).isEqualTo("Lab");
    }
}
