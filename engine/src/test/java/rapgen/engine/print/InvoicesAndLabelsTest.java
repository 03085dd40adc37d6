package rapgen.engine.print;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rapgen.engine.Desk;
import rapgen.spool.output.OutputFormat;

/** Page numbers that start again, sums that are carried forward, labels and extracts. */
class InvoicesAndLabelsTest {

    private static final String INVOICE = """
sort: [invoice]
heading: "Invoice {invoice}, page {#PP} of {#PT}"
levels: [{by: invoice, restart-pages: true, carry-forward: true, closing: "Pay {amount}"}]
columns: [text, amount]
totals: [amount]
grand-total: false""";

    @TempDir
    Path folder;

    @Property(tries = 40, seed = "18")
    void each_invoice_numbers_its_own_pages_and_carries_what_they_show(@ForAll long seed) {
        Random random = new Random(seed);
        int length = 10 + random.nextInt(8);
        String data = IntStream.rangeClosed(1, 4)
                .boxed()
                .flatMap(invoice -> Stream.generate(() -> invoice + ",item," + (random.nextInt(200) - 50) + "\n")
                        .limit(1 + random.nextInt(70)))
                .collect(joining("", "invoice,text,amount\n", ""));
        String text = Desk.reused(InvoicesAndLabelsTest.class)
                .csv("DA", "invoice 1, ; text 20 ; amount -5,", "", data)
                .form(0, 59, length)
                .text(INVOICE);

        Map<Long, List<String>> invoices = Stream.of(text.split("\f"))
                .collect(groupingBy(page -> numbers("Invoice", page).get(0)));
        assertThat(invoices).hasSize(4);
        invoices.forEach((invoice, pages) -> {
            long sum = 0;
            boolean open = true;
            for (int at = 0; at < pages.size(); at++) {
                String page = pages.get(at);
                assertThat(page).startsWith("Invoice " + invoice + ", page " + (at + 1) + " of " + pages.size() + "\n");
                assertThat(page.lines().count()).isLessThanOrEqualTo(length);
                assertThat(numbers("Brought forward", page)).isEqualTo(at > 0 && open ? List.of(sum) : List.of());
                sum += numbers("item", page).stream().mapToLong(Long::longValue).sum();
                open &= !page.contains("Total");
                assertThat(numbers("Carried forward", page)).isEqualTo(open ? List.of(sum) : List.of());
            }
            assertThat(numbers("Pay", pages.get(pages.size() - 1))).containsExactly(sum);
        });
    }

    private static List<Long> numbers(String label, String page) {
        return Pattern.compile("(?m)^" + label + " +(-?[0-9]+)")
                .matcher(page)
                .results()
                .map(found -> Long.valueOf(found.group(1)))
                .toList();
    }

    @Test
    void labels_go_across_and_then_down_and_none_is_cut() {
        Desk desk = new Desk(folder)
                .form(0, 19, 6)
                .csv("DA", "name 20 ; town 9", "", "name,town\nE,5\nA,1\nB,\nC,3\nD,4\n");
        String report = "sort: [name]\nlabels: {across: 2, down: 2}\nletter: \"{name}\\n{town}\"";

        assertThat(desk.text(report)).isEqualTo("A         B\n1\n\nC         D\n3         4\n\fE\n5\n");
        assertThatThrownBy(() -> desk.write("lu/0/DA.csv", "name,town\nAnna Maria Elisabeth,1\n")
                        .text(report.replace("{town}", "{town}\\nx")))
                .hasMessageContaining("the label that starts \"Anna");
    }

    private Desk payments(String line) {
        return new Desk(folder)
                .csv("DA", "name 20 ; amount -7,3 ; due date", "", "name,amount,due\n" + line + "\n")
                .file("EX", """
kind: lines
file: 0/out.txt
fields:
  - {name: name, format: "5"}
  - {name: filler, format: "2"}
  - {name: amount, format: "4,2", type: zoned}
  - {name: due, format: date, stored: YYYYMMDD}""");
    }

    @Test
    void an_extract_has_each_line_in_the_files_own_layout() {
        assertThat(payments("Ærø,12.5,2026-01-31")
                        .run("columns: [name]\nextract: {file: EX, line-ends: crlf}", OutputFormat.EXTRACT))
                .isEqualTo("Ærø    00125020260131\r\n");
    }

    @Test
    void an_extract_of_totals_never_takes_one_lines_amount_for_its_groups() {
        Desk desk = payments("Ann,1,2026-01-31\nAnn,2,2026-01-31").start("level", 1);
        String report = "levels: [{by: name}]\ncolumns: [name]\nextract: EX";

        assertThat(desk.run(report + "\ntotals: [amount]", OutputFormat.EXTRACT))
                .isEqualTo("Ann    00030020260131\n");
        assertThatThrownBy(() -> desk.run(report, OutputFormat.EXTRACT)).hasMessageContaining("Above level 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
Joanna,1,       | name
Ann,10000,      | amount
Ann,-1,         | amount
Ann,1.005,      | amount
"A\tB",1,      | control character
""")
    void a_value_that_does_not_fit_the_extract_fails_the_run(String line, String named) {
        assertThatThrownBy(() -> payments(line).text("columns: [name]\nextract: EX"))
                .hasMessageContainingAll("line 1 cannot go into the extract", named);
    }
}
