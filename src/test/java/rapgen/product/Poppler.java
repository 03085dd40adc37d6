package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Reads PDFs back with Poppler's tools, which must find nothing to complain of. */
final class Poppler {
    private Poppler() {}

    static String run(String tool, Object... arguments) {
        Program.Result result = Program.run(
                new ProcessBuilder(Stream.concat(
                                Stream.of(DebianPackages.program(tool, "poppler-utils")), Arrays.stream(arguments))
                        .map(Object::toString)
                        .toList()),
                "");
        assertThat(result.err()).isEmpty();
        return result.ok();
    }

    static List<List<String>> pages(Path pdf) {
        return words(run("pdftotext", "-layout", "-enc", "UTF-8", pdf, "-"));
    }

    static List<List<String>> pages(byte[] pdf) throws IOException {
        Path file = Files.write(Files.createTempFile("rapgen", ".pdf"), pdf);
        try {
            return pages(file);
        } finally {
            Files.delete(file);
        }
    }

    /** Each page's lines that are not blank, with one space between words. */
    static List<List<String>> words(String text) {
        return Arrays.stream(text.split("\f"))
                .map(page -> page.lines()
                        .filter(line -> !line.isBlank())
                        .map(line -> line.strip().replaceAll(" +", " "))
                        .toList())
                .toList();
    }
}
