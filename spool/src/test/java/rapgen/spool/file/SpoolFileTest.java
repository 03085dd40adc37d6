package rapgen.spool.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rapgen.bytes.Bytes;
import rapgen.problem.RunFailure;
import rapgen.spool.Ledger;
import rapgen.spool.layout.Extras;
import rapgen.spool.layout.PageRules;

class SpoolFileTest {
    @TempDir
    Path folder;

    @Test
    void a_change_of_any_byte_or_a_cut_at_any_length_is_noticed() throws IOException {
        Path path = Ledger.write(folder.resolve("spool"), List.of("a|1|2026-01-01", "b|2|", "|3|"));
        byte[] whole = Files.readAllBytes(path);
        verify(path);
        for (int at = 0; at < whole.length; at++) {
            byte[] changed = whole.clone();
            changed[at] ^= (byte) (1 << at % 8);
            for (byte[] damaged : List.of(changed, Arrays.copyOf(whole, at))) {
                Files.write(path, damaged);
                assertThatThrownBy(() -> verify(path))
                        .as("byte %d", at)
                        .isInstanceOf(RunFailure.class)
                        .hasMessageContaining("damaged");
            }
        }
    }

    @Test
    void files_of_the_earlier_versions_open_without_what_they_lack() throws IOException {
        Path path = Ledger.write(folder.resolve("spool"), List.of("a|1|2026-01-01"));
        byte[] whole = Files.readAllBytes(path);
        int layoutAt = Frames.SIGNATURE.length + 1;
        int length = ByteBuffer.wrap(whole).getInt(layoutAt + 1);
        int rowsAt = layoutAt + Frames.HEAD + length;
        // Empty extras are six counts, and the page rules before them six numbers.
        for (Map.Entry<Integer, Integer> lacks : Map.of(2, 24, 1, 24 + 24).entrySet()) {
            ByteArrayOutputStream old = new ByteArrayOutputStream();
            old.write(Frames.SIGNATURE);
            old.write(lacks.getKey());
            Bytes layout = new Bytes();
            layout.add(whole, layoutAt + Frames.HEAD, rowsAt - lacks.getValue());
            Frames.write(Frames.LAYOUT, layout, old);
            old.write(whole, rowsAt, whole.length - rowsAt - Long.BYTES);
            old.write(ByteBuffer.allocate(Long.BYTES)
                    .putLong(ByteBuffer.wrap(whole).getLong(whole.length - Long.BYTES) - lacks.getValue())
                    .array());
            try (SpoolFile file = SpoolFile.open(Files.write(path, old.toByteArray()))) {
                assertThat(file.layout().extras()).isEqualTo(Extras.NONE);
                assertThat(file.layout().rules()).isEqualTo(PageRules.PLAIN);
                SpoolFile.Rows rows = file.rows();
                assertThat(rows.next()).isTrue();
                assertThat(rows.values().text(0)).isEqualTo("a");
            }
        }
    }

    private static void verify(Path path) {
        try (SpoolFile file = SpoolFile.open(path)) {
            file.verify();
        }
    }
}
