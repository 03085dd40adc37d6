package rapgen.engine.print;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rapgen.config.style.Style;
import rapgen.engine.Desk;
import rapgen.spool.file.Part;
import rapgen.spool.html.MailBody;
import rapgen.spool.output.OutputFormat;

/** The format html, and the same report as the body of a mail. */
class HtmlTest {
    private static final String LIST = """
            sort: [region]
            levels: [{by: region, heading: "In {*}{region}"}]
            columns: [customer, amount]
            totals: [amount]
            """;

    private Desk desk;

    @BeforeEach
    void sales(@TempDir Path folder) {
        desk = new Desk(folder).csv("DA", "region 6; customer 4; amount ,6,2", "", """
                region,customer,amount
                North,<script>{*}&,1000
                North,שלום,50
                South,Costa,250
                """);
    }

    private String html(String yaml) {
        return desk.run(yaml, OutputFormat.HTML);
    }

    /** The text of each such element, with | between its cells. */
    private static List<String> texts(String html, String element) {
        return Pattern.compile("(?s)<" + element + "[ >].*?</" + element + ">")
                .matcher(html)
                .results()
                .map(found -> found.group()
                        .replaceAll("</t[dh]><t[dh]", "|<")
                        .replaceAll("<[^>]*>", "")
                        .strip())
                .toList();
    }

    @Test
    void a_list_is_a_table_with_row_groups_whose_data_stays_whole_and_stays_text() {
        String html = html(LIST);
        assertThat(texts(html, "tr"))
                .containsExactly(
                        "Customer|Amount",
                        "In North",
                        "&lt;script&gt;{*}&amp;|1,000.00",
                        "שלום|50.00",
                        "Total North|1,050.00",
                        "In South",
                        "Costa|250.00",
                        "Total South|250.00",
                        "Grand total|1,300.00");
        assertThat(texts(html, "tbody")).hasSize(3);
        assertThat(html)
                .contains(
                        "<th scope=\"col\"",
                        "<th scope=\"rowgroup\"",
                        "In <span class=\"bold\">North",
                        "<bdi dir=\"auto\">שלום</bdi>")
                .doesNotContain("<script");
    }

    @Test
    void a_title_cannot_end_the_style_sheet() {
        assertThat(html("columns: [{field: amount, title: '\"}</style><b>'}]"))
                .containsOnlyOnce("</style>")
                .doesNotContain("<b>");
    }

    @Test
    void a_highlight_has_a_sign_with_a_name_beside_its_colour() {
        String html = html(
                LIST
                        + "highlight: [{when: amount < 100, as: bad, fields: amount}, {when: amount > 1000, as: good, level: 1}]");
        assertThat(texts(html, "tr")).contains("שלום|✕&nbsp;50.00", "✓&nbsp;Total North|1,050.00", "Costa|250.00");
        assertThat(html).containsOnlyOnce("aria-label=\"Bad\"");
    }

    @Test
    void each_addressee_has_a_document_without_page_numbers_and_without_the_others_figures() {
        List<String> documents = texts(html("""
                sort: [region]
                levels: [{by: region, new-page: true}]
                address: [region]
                heading: "Statement, page {#PP} of {#PT}."
                footing: "For {region}"
                columns: [customer, amount]
                totals: [amount]
                charts: [{of: amount}]
                """), "article");
        assertThat(documents).hasSize(3);
        assertThat(documents.get(0)).contains("Statement.", "For North").doesNotContain("South", "page");
        assertThat(documents.get(1)).contains("For South").doesNotContain("North", "1,300.00", "Amount by Region");
        assertThat(documents.get(2))
                .contains("Grand total|1,300.00", "Amount by Region")
                .doesNotContain("Statement", "For ");
    }

    @Test
    void a_chart_of_the_whole_report_comes_first_and_is_in_no_part_of_a_burst() {
        String charted = LIST + "charts: [{of: amount}]\n";
        assertThat(html(charted))
                .containsSubsequence("</h1>", "<figure", "<table")
                .containsOnlyOnce("<figure");

        String part = desk.spooled(
                charted + "burst: {level: 1}",
                file -> desk.render(file.part(Part.allOf(file).get(1).position()), OutputFormat.HTML));
        assertThat(part).contains("Total South").doesNotContain("North", "<figure");
    }

    @Test
    void a_mail_has_its_styles_inline_and_says_when_it_lacks_a_picture() {
        MailBody bars = desk.spooled(LIST + "charts: [{of: amount}]", file -> MailBody.of(file, Style.TYPESET, ""));
        assertThat(bars.whole()).isTrue();
        assertThat(bars.html())
                .contains("width:100.0%", "width:23.8%")
                .doesNotContain("<style", "class=", "<svg", "data:");

        MailBody coded = desk.spooled(LIST + "closing: '{region:qr}'", file -> MailBody.of(file, Style.TYPESET, ""));
        assertThat(coded.whole()).isFalse();
        assertThat(coded.html()).contains("See the picture in the attachment.").doesNotContain("<svg");
    }

    @Test
    void a_long_mail_is_cut_between_rows_below_the_size_that_gmail_clips() {
        desk.write(
                "lu/0/DA.csv",
                IntStream.range(0, 2000)
                        .mapToObj(row -> "North,c" + row + ",1\n")
                        .collect(joining("", "region,customer,amount\n", "")));
        MailBody body = desk.spooled(LIST, file -> MailBody.of(file, Style.TYPESET, ""));
        List<String> rows = texts(body.html(), "tr");

        assertThat(body.whole()).isFalse();
        assertThat(body.html().getBytes(UTF_8).length).isBetween(89_000, 91_000);
        assertThat(rows).endsWith("c" + (rows.size() - 3) + "|1.00");
        assertThat(body.html()).containsSubsequence("</tbody>", "</table>", "The whole report is attached.", "</html>");
    }
}
