package rapgen.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.springframework.util.FileSystemUtils;

/** Typeset PDFs beside those of JasperReports and Typst, from the same CSV file. Its one argument is the number of rounds. */
public final class DocumentsBenchmark {
    private static final int LINES_OF_STATEMENT = 12;
    private static final List<String> NAMES = List.of("Havnens Cykelværksted", "Radhaus Möwe", "Pedal & Pumpe ApS");
    private static final List<String> ARTICLES =
            List.of("Brake pads rim", "Chain 11-speed", "Front wheel 28 dynamo", "Leather saddle brown", "Rear light");

    private final Bench bench;
    private final Path home;

    /** What the last page must show. */
    private record Sums(BigDecimal ofLast, BigDecimal ofAll) {}

    private DocumentsBenchmark(Bench bench) throws IOException {
        this.bench = bench;
        this.home = bench.folder().resolve("documents");
        FileSystemUtils.deleteRecursively(home);
        FileSystemUtils.copyRecursively(bench.checkout().resolve("benchmark/documents"), home);
        Files.copy(
                bench.checkout().resolve("ops/src/main/resources/rapgen/homes/demo/styles/nordkap.png"),
                home.resolve("styles/logo.png"));
        Files.createDirectories(home.resolve("lu/0"));
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path checkout = Path.of(System.getProperty("rapgen.checkout"));
        Race race = new Race(arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1);
        DocumentsBenchmark benchmark =
                new DocumentsBenchmark(new Bench(checkout, checkout.resolve("benchmark/target/data"), 1, race));
        System.out.println(Race.TABLE_HEAD);
        benchmark.compare("1,000 statements", "statements", 1_000, 1, 1);
        benchmark.compare("10,000 statements", "statements", 10_000, 0.2, 0.1);
        benchmark.compare("A list of 48,000 lines", "list", 4_000, 1, 1);
        benchmark.sales(100_000);
        System.out.println("\n100,000 statements: " + benchmark.rapgen("statements", benchmark.bench.fresh("own.pdf"))
                + ", with " + Bench.HEAP);
        benchmark.bench.clear();
    }

    private void compare(String work, String report, int customers, double againstJasper, double againstTypst)
            throws IOException, InterruptedException {
        Sums sums = sales(customers);
        Path compiled = bench.fresh(report + ".jasper");
        Timed.run(jasper(home.resolve("peers/" + report + ".jrxml"), compiled));
        List<Path> pdfs = List.of(bench.fresh("own.pdf"), bench.fresh("jasper.pdf"), bench.fresh("typst.pdf"));
        // The start script's first run makes its archive of classes.
        rapgen(report, pdfs.get(0));
        List<Timed> times = bench.race()
                .run(List.of(
                        () -> rapgen(report, bench.fresh("own.pdf")),
                        () -> Timed.run(jasper(
                                compiled,
                                home.resolve("lu/0/sales.csv"),
                                home.resolve("styles/logo.png"),
                                bench.fresh("jasper.pdf"))),
                        () -> Timed.run(typst(report, bench.fresh("typst.pdf")))));
        for (Path pdf : pdfs) {
            boolean list = report.equals("list");
            requireWhole(pdf, list ? -1 : customers, list ? sums.ofAll() : sums.ofLast());
        }
        Race.printRow(work, times.get(0), "JasperReports", times.get(1), againstJasper);
        Race.printRow(work, times.get(0), "Typst", times.get(2), againstTypst);
    }

    private Timed rapgen(String report, Path pdf) throws IOException, InterruptedException {
        return Timed.run(bench.rapgen(
                "run", report.equals("list") ? "090102" : "090101", "--format", "pdf", "--home", home, "--out", pdf));
    }

    private ProcessBuilder jasper(Object... arguments) {
        return bench.java(Jasper.class, List.of(bench.built("jasper").resolve("*")), arguments);
    }

    /** Without the tags for screen readers, which the others do not write either. */
    private ProcessBuilder typst(String report, Path pdf) {
        return new ProcessBuilder(
                Objects.requireNonNullElse(System.getenv("TYPST"), "typst"),
                "compile",
                "--ignore-system-fonts",
                "--no-pdf-tags",
                "--root",
                home.toString(),
                home.resolve("peers/" + report + ".typ").toString(),
                pdf.toString());
    }

    private Sums sales(int customers) throws IOException {
        Random random = new Random(1);
        long ofLast = 0;
        long ofAll = 0;
        try (Writer out = Files.newBufferedWriter(home.resolve("lu/0/sales.csv"))) {
            out.write("customer,name,street,town,invoice,date,description,quantity,amount\n");
            for (int customer = 1; customer <= customers; customer++) {
                String address = customer + "," + NAMES.get(random.nextInt(NAMES.size())) + ",Kajgade "
                        + (1 + random.nextInt(200)) + "," + (1000 + random.nextInt(9000)) + " Aarhus,";
                ofLast = 0;
                for (int line = 0; line < LINES_OF_STATEMENT; line++) {
                    int cents = 100 + random.nextInt(200_000);
                    ofLast += cents;
                    out.write(address + (customer * LINES_OF_STATEMENT + line) + ","
                            + LocalDate.of(2026, 1, 1).plusDays(random.nextInt(365)) + ","
                            + ARTICLES.get(random.nextInt(ARTICLES.size())) + "," + (1 + random.nextInt(99)) + ","
                            + BigDecimal.valueOf(cents, 2) + "\n");
                }
                ofAll += ofLast;
            }
        }
        return new Sums(BigDecimal.valueOf(ofLast, 2), BigDecimal.valueOf(ofAll, 2));
    }

    /** @param pages -1 for any number */
    private static void requireWhole(Path file, int pages, BigDecimal total) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            PDFTextStripper last = new PDFTextStripper();
            last.setStartPage(pdf.getNumberOfPages());
            if ((pages >= 0 && pdf.getNumberOfPages() != pages)
                    || !last.getText(pdf).contains(total.toPlainString())) {
                throw new IllegalStateException(file + " lacks pages, or the total " + total);
            }
        }
    }
}
