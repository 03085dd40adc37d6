package rapgen.engine.start;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rapgen.config.home.Home;
import rapgen.definition.calc.Expression;
import rapgen.definition.report.Choices;
import rapgen.definition.report.Report;
import rapgen.definition.start.StartParameters;
import rapgen.definition.start.StartRequest;
import rapgen.engine.Desk;
import rapgen.problem.WrongCall;

class StartDataTest {
    private static final String LAST_MONTH = """
            start-data:
              - {name: first_day, format: date, default: {calc: "MONTHSTART(ADDMONTHS(#PD, -1))"}}
              - {name: last_day, format: date, default: {calc: "MONTHEND(first_day)"}}
              - {name: third, format: "2,1", default: {calc: "DAY(#DD) / 3"}}
            columns: [first_day, last_day, third]
            """;

    private Desk desk;

    @BeforeEach
    void customers(@TempDir Path folder) {
        desk = new Desk(folder)
                .csv("DA", "id 4", "", "id\nA\n")
                .csv("CU", "id 3, ; name 9", "only: id <> 9\n", "id,name\n7,Seven\n2,Two\n7,Again\n,None\n9,Hidden\n");
    }

    @Test
    void a_default_is_worked_out_from_the_dates_and_the_answers_before_it() {
        assertThat(desk.rows(LAST_MONTH)).containsExactly("0|2026-02-01|2026-02-28|0.7");
        assertThat(desk.start("asOf", "2024-03-31").rows(LAST_MONTH)).containsExactly("0|2024-02-01|2024-02-29|0.7");
        assertThat(desk.start("data", Map.of("D1", "2025-04-10")).rows(LAST_MONTH))
                .containsExactly("0|2025-04-10|2025-04-30|0.7");
    }

    @Test
    void a_settled_request_means_the_same_on_a_later_day() {
        Report report = desk.report(LAST_MONTH);
        StartParameters queued = desk.parameters(report);
        StartRequest saved = queued.settled(report, StartRequest.DEFAULTS);
        assertThat(saved.data()).containsEntry("first_day", "2026-02-01");
        assertThat(StartParameters.of(report, saved, LocalDate.of(2030, 1, 1))).isEqualTo(queued);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            format: '4', default: {calc: id}                   | cannot use "id". It can use #DD, #PD
            format: '4', default: {calc: '#DD'}                | expected text here, but this is a date
            format: '4,', default: {calc: 1 / 0}               | start data n: division by zero
            format: '4', default: C, choices: [A, B]           | the default "C" is not among the choices
            format: '4,', default: {calc: 1 + 2}, choices: [1] | "3" is not among the choices
            format: '4,', choices: [1, x]                      | "x" is not a number
            format: '4', choices: CU.id                        | choices is a list
            format: '4', choices: [A, '']                      | a choice cannot be blank
            format: '4', choices: {file: CU, field: id}        | id is a number, but n is text
            format: '4', choices: {file: CU, field: nmae}      | Did you mean "name"?
            """)
    void what_cannot_give_a_sound_value_is_refused(String keys, String message) {
        assertThatThrownBy(() -> desk.rows("start-data: [{name: n, " + keys + "}]\ncolumns: [n]"))
                .isInstanceOf(WrongCall.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[2, 7]", "{file: CU, field: id}"})
    void a_start_is_held_to_the_choices(String choices) {
        String report = "start-data: [{name: n, format: '3,1', choices: " + choices + "}]\ncolumns: [n]";
        assertThat(desk.start("data", Map.of("n", "02,0")).rows(report)).containsExactly("0|2.0");
        for (String wrong : List.of("9", "")) {
            assertThatThrownBy(() -> desk.start("data", Map.of("n", wrong)).rows(report))
                    .isInstanceOf(WrongCall.class)
                    .hasMessageContaining("is not among the choices");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"4|[A]|", "4,|[1]|0", "4|{file: CU, field: name}|"})
    void a_blank_default_needs_no_place_among_the_choices(String format, String choices, String blank) {
        assertThat(desk.rows("start-data: [{name: n, format: '" + format + "', default: '', choices: " + choices
                        + "}]\ncolumns: [n]"))
                .containsExactly("0|" + Objects.toString(blank, ""));
    }

    @Test
    void a_file_offers_each_value_once_unless_there_are_too_many() {
        Report report = desk.report(
                "start-data: [{name: n, format: '3,', default: 2, choices: {file: CU, field: id, text: name}}]\ncolumns: [n]");
        FileChoices choices = new FileChoices(
                desk.parameters(report), Home.at(desk.folder()).settings(), ZonedDateTime.now(Desk.CLOCK));
        Choices.InFile inFile = (Choices.InFile) report.startData().get(0).choices();
        assertThat(choices.offers(inFile))
                .containsExactly(new FileChoices.Offer("7", "Seven"), new FileChoices.Offer("2", "Two"));
        desk.write(
                "lu/0/CU.csv",
                IntStream.rangeClosed(100, 600)
                        .mapToObj(n -> n + ",x\n")
                        .collect(Collectors.joining("", "id,name\n", "")));
        assertThat(choices.offers(inFile)).isEmpty();
        assertThat(choices.has(inFile, (Expression.Constant) Expression.number(600)))
                .isTrue();
    }
}
