package rapgen.engine.source.workbook;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static rapgen.engine.source.workbook.Books.ods;
import static rapgen.engine.source.workbook.Books.odsCell;
import static rapgen.engine.source.workbook.Books.odsRow;
import static rapgen.engine.source.workbook.Books.row;
import static rapgen.engine.source.workbook.Books.text;
import static rapgen.engine.source.workbook.Books.xlsx;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import rapgen.config.home.Home;
import rapgen.definition.start.StartRequest;
import rapgen.designer.editing.Designer;
import rapgen.designer.editing.Passwords;
import rapgen.designer.preview.PreviewContext;
import rapgen.designer.preview.ReportPreview;
import rapgen.engine.Desk;
import rapgen.problem.RunFailure;

class LimitsTest {
    private static final String LONG = "a".repeat(30_000);
    private static final int HUGE = 5 << 20;

    @TempDir
    Path folder;

    private static Arguments past(String limit, Supplier<byte[]> book) {
        return arguments(limit, book);
    }

    private static byte[] styles(String content) {
        return xlsx("").with(Books.STYLES, "<styleSheet>" + content + "</styleSheet>")
                .bytes();
    }

    private static byte[] repeated(int rows, int columns, String paragraph) {
        return ods("<table:table-row table:number-rows-repeated='" + rows + "'>"
                        + odsCell("table:number-columns-repeated='" + columns + "'", paragraph) + "</table:table-row>")
                .bytes();
    }

    private static byte[] xlsRowOfLongTexts() {
        return Books.xls(book -> {
            var row = book.createSheet().createRow(0);
            IntStream.range(0, 40).forEach(column -> row.createCell(column).setCellValue(LONG));
        });
    }

    static Stream<Arguments> excesses() {
        String names =
                IntStream.range(0, 100_000).mapToObj(i -> "<name" + i + "/>").collect(joining());
        return Stream.of(
                past("1 MB of text", () -> xlsx(row(text("a".repeat(2 << 20)))).bytes()),
                past("1 MB of text", () -> xlsx(row(text(LONG).repeat(40))).bytes()),
                past("1 MB of text", () -> repeated(1, 40, LONG)),
                past("1 MB of text", () -> repeated(1, 1, "<text:s text:c='2000000000'/>")),
                past("1 MB of text", LimitsTest::xlsRowOfLongTexts),
                past("16 MB of XML", () -> xlsx(row(text(LONG).repeat(600))).bytes()),
                past(
                        "16 MB of XML",
                        () -> ods(odsRow(odsCell("", "a"))
                                        + odsRow(odsCell("", LONG).repeat(600)))
                                .bytes()),
                past("4 MB", () -> xlsx(row(text("a".repeat(HUGE)))).bytes()),
                past("4 MB", () -> xlsx("<row x='" + "a".repeat(HUGE) + "'/>").bytes()),
                past(
                        "4 MB",
                        () -> ods(odsRow(odsCell("x='" + "a".repeat(HUGE) + "'", "")))
                                .bytes()),
                past("250,000 styles", () -> styles("<cellXfs>" + "<xf/>".repeat(250_001) + "</cellXfs>")),
                past(
                        "250,000 styles",
                        () -> ods("<style:style/>".repeat(250_001), "").bytes()),
                past(
                        "number formats",
                        () -> styles("<numFmts>" + ("<numFmt formatCode='" + LONG + "'/>").repeat(40) + "</numFmts>")),
                past(
                        "16,384 columns",
                        () -> xlsx(row("<c r='XFE1'><v>1</v></c>")).bytes()),
                past("16,384 columns", () -> repeated(1, 16_385, "a")),
                past("16,777,216 rows", () -> repeated(2_000_000_000, 1, "a")),
                past("250,000,000 cells", () -> repeated(16_000_000, 16_000, "<text:s/>")),
                past(
                        "10,000 sheets",
                        () -> ods("", "<table:table/>".repeat(10_001)).bytes()),
                past("100 deep", () -> xlsx("<a>".repeat(101)).bytes()),
                past("XML elements", () -> xlsx(names).bytes()),
                past(
                        "1,000,000 merged cells",
                        () -> xlsx("").sheet(
                                        1,
                                        "",
                                        "<mergeCells>" + "<mergeCell ref='A1:A2'/>".repeat(1_000_001) + "</mergeCells>")
                                .bytes()));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("excesses")
    void a_workbook_past_a_limit_is_refused_by_that_limit(String limit, Supplier<byte[]> book) {
        Desk desk = Books.reading(new Desk(folder), book.get(), "a 9", "");

        assertThatThrownBy(() -> desk.list("a"))
                .isInstanceOf(RunFailure.class)
                .hasMessageContainingAll("0/book has", limit, "the limit for a workbook");
    }

    @Test
    void shared_texts_may_take_half_of_the_memory_of_a_job() {
        Books book = xlsx(row("<c t='s'><v>0</v></c>"))
                .with(Books.TEXTS, "<sst>" + ("<si><t>" + LONG + "</t></si>").repeat(300) + "</sst>");
        Desk desk = Books.reading(new Desk(folder), book.bytes(), "a 30000", "");

        assertThat(desk.write("rapgen.yaml", "limits: {job-memory: 32MB}").list("a"))
                .containsExactly(LONG);
        assertThatThrownBy(() ->
                        desk.write("rapgen.yaml", "limits: {job-memory: 16MB}").list("a"))
                .hasMessageContainingAll("shared texts of more than 8 MB", "job-memory");
    }

    @Test
    void a_preview_does_not_advise_a_setting_that_cannot_lift_its_limit() {
        Books book = xlsx(row("<c t='s'><v>0</v></c>"))
                .with(Books.TEXTS, "<sst>" + ("<si><t>" + LONG + "</t></si>").repeat(1200) + "</sst>");
        Books.reading(new Desk(folder), book.bytes(), "a 30000", "").write("rapgen.yaml", "limits: {job-memory: 1GB}");

        assertThatThrownBy(() -> preview(Duration.ofMinutes(1)))
                .hasMessageContaining("shared texts of more than 32 MB in a preview")
                .hasMessageNotContaining("job-memory");
    }

    @Test
    void a_preview_can_be_stopped_among_repeated_rows_that_show_nothing() {
        Books.reading(new Desk(folder), repeated(16_000_000, 15, "<text:s/>"), "a 9", "");

        assertThatThrownBy(() -> preview(Duration.ZERO)).hasMessageContaining("stopped, because it took more than");
    }

    private void preview(Duration time) {
        Designer designer = new Designer(Home.at(folder), Passwords.none());
        ReportPreview.of(
                designer,
                designer.newReport(1).withText("name: Draft\nfile: DA\ncolumns: [a]\n"),
                StartRequest.DEFAULTS,
                new PreviewContext.Limits(10, time, 1 << 30),
                Desk.CLOCK);
    }
}
