package rapgen.spool.file;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rapgen.problem.RunFailure;
import rapgen.spool.Ledger;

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

    private static void verify(Path path) {
        try (SpoolFile file = SpoolFile.open(path)) {
            file.verify();
        }
    }
}
