package rapgen.engine.print;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import rapgen.config.home.Home;
import rapgen.config.printer.Form;
import rapgen.config.printer.PaperSize;
import rapgen.definition.report.Report;
import rapgen.engine.Desk;
import rapgen.engine.batch.ForegroundRun;
import rapgen.spool.file.PageIndex;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.output.OutputFormat;
import rapgen.spool.output.Rendering;
import rapgen.spool.page.PageRange;
import rapgen.spool.page.Printout;

class PageIndexTest {
    private static final String REPORT = """
        levels:
          - {by: region, heading: "Region {region}", new-page: %s}
          - {by: shop%s}
        columns: [{field: shop, repeat: %s}, id, amount]
        totals: [amount]
        group-totals: [{by: id}]
        heading: "{region}{>}Page {#PP} of {#PT}"
        footing: "Last: {id}"
        """;

    private static String text(Printout printout, PageRange range) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Rendering.of(printout, OutputFormat.TEXT, range, PaperSize.A4).write(out);
        return out.toString(UTF_8);
    }

    @Property(tries = 8, seed = "5")
    void a_page_that_is_found_by_the_index_is_the_page_of_the_whole_text(
            @ForAll long seed,
            @ForAll @IntRange(min = 9, max = 24) int lines,
            @ForAll @IntRange(min = 24, max = 60) int end)
            throws IOException {
        Random random = new Random(seed);
        Desk desk = Desk.reused(PageIndexTest.class)
                .csv(
                        "DA",
                        "region 5 ; shop 12 ; id 5, ; amount -9,2",
                        "",
                        IntStream.range(0, 700)
                                .mapToObj(id -> "R" + id / 190 + ",S" + (id / 23 + (random.nextInt(9) == 0 ? 100 : 0))
                                        + "," + id + "," + random.nextInt() / 100)
                                .collect(Collectors.joining("\n", "region,shop,id,amount\n", "\n")));
        Report report = desk.report(REPORT.formatted(
                random.nextBoolean(), random.nextBoolean() ? ", heading: 'Shop {shop}'" : "", random.nextBoolean()));
        Path index = desk.folder().resolve("index");
        try (ForegroundRun run = new ForegroundRun(
                        report, desk.parameters(report), Home.at(desk.folder()).settings(), Desk.CLOCK);
                SpoolFile file = run.run()) {
            Form form = new Form(0, end, lines);
            String[] pages = text(new Printout(file, form), PageRange.ALL).split("\f");
            Printout indexed = new Printout(file, form, index);

            assertThat(indexed.count(page -> {})).isEqualTo(pages.length);
            assertThat(PageIndex.find(index, pages.length).orElseThrow().place().size())
                    .isPositive();
            for (int page = 1; page <= pages.length; page++) {
                assertThat(text(indexed, new PageRange(page, page))).isEqualTo(pages[page - 1]);
            }

            byte[] damaged = Files.readAllBytes(index);
            for (int at = random.nextInt(50); at < damaged.length - 100; at += 50) {
                damaged[at] ^= 1;
            }
            Files.write(index, damaged);
            assertThat(text(indexed, new PageRange(pages.length - 9, pages.length - 9)))
                    .isEqualTo(pages[pages.length - 10]);
        }
    }
}
