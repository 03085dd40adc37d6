package rapgen.engine.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rapgen.definition.format.Barcode;
import rapgen.definition.format.ChartKind;
import rapgen.definition.format.Emphasis;
import rapgen.definition.format.Tone;
import rapgen.engine.Desk;
import rapgen.engine.plan.Plan;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.layout.Caption;
import rapgen.spool.layout.Extras;
import rapgen.spool.layout.RowShape;
import rapgen.spool.output.OutputFormat;

/** What a report asks of styled documents reaches its spool file, and leaves the other formats as they are. */
class ExtrasTest {
    private static final String BY_REGION = """
            sort: [region]
            levels: [{by: region}]
            columns: [customer, amount, units]
            totals: [amount]
            """;

    private Desk desk;

    @BeforeEach
    void sales(@TempDir Path folder) {
        desk = new Desk(folder).csv("DA", "region 6; customer 10; note 4; amount ,6,2; units 2,", "", """
                region,customer,note,amount,units
                North,Berg,{*}x,1000,1
                North,Aalto,,50,2
                South,Costa,abcd,250,1
                """);
    }

    private Extras extras(String yaml) {
        return desk.spooled(yaml, file -> file.layout().extras());
    }

    /** Level and marks of each row that has the cell. */
    private List<String> marks(String yaml) {
        return desk.spooled(yaml, file -> {
            List<String> marks = new ArrayList<>();
            for (SpoolFile.Rows rows = file.rows(); rows.next(); ) {
                RowShape shape = file.layout().shapes().get(rows.shape());
                int cell = shape.cells().stream()
                        .map(RowShape.Cell::column)
                        .toList()
                        .indexOf(RowShape.MARKS);
                if (cell >= 0) {
                    marks.add(shape.level() + ":" + rows.values().get(cell));
                }
            }
            return marks;
        });
    }

    @Test
    void each_highlight_has_a_bit_on_the_rows_of_its_level_and_changes_no_other_format() {
        String marked = BY_REGION + """
                highlight:
                  - {when: amount > 100}
                  - {when: note = "abcd", as: good, fields: [units, customer]}
                  - {when: "#COUNT > 1", as: bad, level: 1}
                """;
        assertThat(marks(marked)).containsExactly("0:1", "0:0", "1:4", "0:3", "1:0");
        assertThat(extras(marked).highlights())
                .containsExactly(
                        new Extras.Highlight(Tone.WARNING, List.of()),
                        new Extras.Highlight(Tone.GOOD, List.of(0, 2)),
                        new Extras.Highlight(Tone.BAD, List.of()));
        for (OutputFormat format : List.of(OutputFormat.TEXT, OutputFormat.CSV, OutputFormat.JSONL)) {
            assertThat(desk.run(marked, format)).isEqualTo(desk.run(BY_REGION, format));
        }
    }

    @Test
    void without_lines_a_highlight_tests_the_totals_or_is_warned_of() {
        String yaml = BY_REGION + "level: 1\nhighlight: [{when: units > 1}, {when: amount > 1000, as: good}]";
        assertThat(marks(yaml)).containsExactly("1:1", "1:0");
        assertThat(extras(yaml).highlights()).containsExactly(new Extras.Highlight(Tone.GOOD, List.of()));
        assertThat(new Plan(desk.report(yaml), 1).warnings())
                .anySatisfy(warning -> assertThat(warning.message())
                        .contains("marks nothing at level 1, since units has a value for each line"));
    }

    @Test
    void a_chart_has_the_columns_across_and_is_left_out_below_the_lowest_level() {
        String chart = BY_REGION + "charts: [{of: amount}]\n";
        assertThat(extras(chart).charts())
                .containsExactly(
                        new Extras.Chart(ChartKind.BAR, "Amount by Region", 1, List.of("region"), List.of(1), true));
        assertThat(extras(chart + "across: {by: units, of: amount}")
                        .charts()
                        .get(0)
                        .columns())
                .containsExactly(1, 2);
        assertThat(extras(chart + "level: 2").charts()).isEmpty();
    }

    @Test
    void what_cannot_be_drawn_or_marked_is_refused() {
        Map.of(
                        BY_REGION + "charts: [{of: units}]",
                        "units has no value on total rows",
                        "columns: [amount]\ntotals: [amount]\ncharts: [{of: amount}]",
                        "Give the report \"levels\"",
                        BY_REGION.replace("[amount]", "[{field: amount, as: max}]")
                                + "across: {by: units, of: amount}\ncharts: [{of: amount}]",
                        "do not add up",
                        BY_REGION + "highlight: [{when: units > 1, level: 1}]",
                        "units has a value for each line",
                        BY_REGION + "highlight: [{when: units > 1, fields: [note]}]",
                        "note has no column to mark",
                        BY_REGION + "highlight: [" + "{when: units > 1},".repeat(33) + "]",
                        "at most 32",
                        BY_REGION + "address: [custmer]",
                        "Did you mean \"customer\"?",
                        BY_REGION + "heading: '{#PP:qr}'",
                        "a page number cannot be a bar code",
                        "letter: x\nlabels: {across: 1, down: 1}\naddress: [customer]",
                        "no place on a sheet of labels")
                .forEach((yaml, message) ->
                        assertThatThrownBy(() -> desk.report(yaml)).hasMessageContaining(message));
    }

    @Test
    void text_pages_have_the_address_under_the_heading_and_neither_marks_nor_qr_codes() {
        assertThat(desk.text("""
                select: units = 1 AND region = "North"
                heading: "{^}Re{*}minder"
                address: [customer, "{region} region"]
                letter: |
                  {~}Due{~} {amount:code128} {note}
                  {customer:qr}
                  Regards
                """).lines().toList())
                .startsWith("Reminder", "", "Berg", "North region", "", "Due 1000.00 {*}x", "Regards");
    }

    @Test
    void a_code_keeps_its_line_feeds_and_all_its_length() {
        String yaml = Desk.free("pay 3") + """
                calc: {after: 'pay = "BCD" + CHAR(10) + CHAR(10) + customer'}
                columns: [customer, {field: units, barcode: code128}]
                closing: "{*}{pay:qr}"
                """;
        assertThat(extras(yaml).barcodes()).isEqualTo(Map.of(1, Barcode.CODE128));
        String held = desk.spooled(yaml, file -> {
            String last = "";
            for (SpoolFile.Rows rows = file.rows(); rows.next(); ) {
                RowShape shape = file.layout().shapes().get(rows.shape());
                if (shape.caption()
                        .parts()
                        .equals(List.of(new Caption.Mark(Emphasis.BOLD), new Caption.Code(0, Barcode.QR)))) {
                    last = rows.values().text(0);
                }
            }
            return last;
        });
        assertThat(held).isEqualTo("BCD\n\nCosta");
    }

    @Test
    void a_field_that_is_named_char_still_has_parts() {
        assertThat(desk.rows(Desk.free("char 4; part 4")
                        + "calc:\n  after: |\n    char = note\n    part = char(2,3)\ncolumns: [part]"))
                .endsWith("0|bc");
    }
}
