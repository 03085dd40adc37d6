package rapgen.ops.selector;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.Home;
import rapgen.config.selector.PassedParameters;
import rapgen.definition.catalog.Catalog;

class DataQuestionsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void aReportThatAsks() throws IOException {
        write("systems/01/system.yaml", "name: One");
        write(
                "systems/01/files/CU.yaml",
                "kind: csv\nfile: 0/cu.csv\nfields: [{name: id, format: '4'}, {name: name, format: '9'}]");
        write("lu/0/cu.csv", "id,name\nB,Berg\nA,Aho\n");
        write("systems/01/reports/01.yaml", """
                name: Asks
                file: CU
                columns: [id]
                start-data:
                  - {name: month, format: '7', default: {calc: 'TEXT(#DD, "YYYY-MM")'}}
                  - {name: who, format: '4', choices: {file: CU, field: id, text: name}}
                  - {name: rate, format: '2,1', choices: [5, 25], default: 25}
                """);
    }

    private void write(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text);
    }

    private DataQuestions questions(boolean showsFiles) {
        Home home = Home.at(folder);
        return new DataQuestions(
                new Catalog(home).report(FunctionCode.parse("090101")),
                PassedParameters.NOTHING,
                home,
                ZonedDateTime.parse("2026-03-02T10:00Z"),
                showsFiles);
    }

    @Test
    void choices_are_offered_and_a_calculated_default_is_shown_but_not_filled_in() {
        assertThat(questions(true).questions())
                .map(question -> question.usual() + "|" + question.calculated() + "|"
                        + question.choices().stream()
                                .map(choice -> choice.shown(" "))
                                .toList())
                .containsExactly("|2026-03|[]", "||[B Berg, A Aho]", "25.0||[5.0, 25.0]");
        assertThat(questions(true).values(Map.of("data.month", "", "data.who", "A")))
                .isEqualTo(Map.of("who", "A"));
    }

    @Test
    void an_answer_must_be_among_the_choices() {
        assertThat(questions(true).faults(Map.of("data.who", "A", "data.rate", "5"), true))
                .isEmpty();
        assertThat(questions(true).faults(Map.of("data.who", "C", "data.rate", "6"), true))
                .isEqualTo(
                        Map.of("data.who", "Answer with one of B, A.", "data.rate", "Answer with one of 5.0, 25.0."));
        assertThat(questions(true).faults(Map.of("data.who", ""), true)).containsOnlyKeys("data.who");
    }

    @Test
    void a_file_tells_nothing_before_the_password_is_given() {
        assertThat(questions(false).questions().get(1).choices()).isEmpty();
        assertThat(questions(false).faults(Map.of("data.who", "C"), true)).isEmpty();
    }
}
