package rapgen.spool.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileNamesTest {
    @Property(tries = 300, seed = "5")
    void no_text_makes_a_path_a_hidden_file_or_too_long_a_name(
            @ForAll String before, @ForAll boolean climbs, @ForAll String after) {
        String name = FileNames.safe((climbs ? "../" : "") + before + "/..\\" + after, OutputFormat.PDF);

        assertThat(name).matches("[^.\\-/\\\\\\p{Cc}][^/\\\\:\\p{Cc}]*\\.pdf").doesNotContain("..");
        assertThat(name.getBytes(UTF_8).length).isLessThan(240);
    }

    @Test
    void a_name_that_is_taken_gets_a_number(@TempDir Path folder) throws IOException {
        FileNames.publish(Files.writeString(folder.resolve("draft"), "first"), "a.txt");
        FileNames.publish(Files.writeString(folder.resolve("draft"), "second"), "a.txt");

        assertThat(folder.resolve("a.txt")).hasContent("first");
        assertThat(folder.resolve("a-2.txt")).hasContent("second");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4095, 4096, 1_000_000})
    void the_next_free_number_is_found_in_few_looks(int taken) throws IOException {
        AtomicInteger looks = new AtomicInteger();
        FileNames.Folder names = name -> {
            looks.incrementAndGet();
            return (name.equals("a.txt") ? 1 : Integer.parseInt(name.replaceAll("\\D", ""))) <= taken;
        };
        assertThat(FileNames.freeName("a.txt", names)).isEqualTo(taken == 0 ? "a.txt" : "a-" + (taken + 1) + ".txt");
        assertThat(looks).hasValueLessThan(45);
    }
}
