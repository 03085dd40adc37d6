package rapgen.designer.drafts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplacementsTest {
    @Test
    void a_rename_that_fails_undoes_those_before_it(@TempDir Path folder) throws IOException {
        Path old = Files.writeString(folder.resolve("old"), "before");
        try (Replacements replacements = new Replacements()) {
            replacements.add(old, "after".getBytes(UTF_8));
            replacements.add(folder.resolve("new"), "after".getBytes(UTF_8));
            replacements.add(folder.resolve("blocked"), "after".getBytes(UTF_8));
            Files.createDirectories(folder.resolve("blocked/inside"));
            assertThatThrownBy(replacements::commit).isInstanceOf(IOException.class);
        }
        assertThat(old).hasContent("before");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("old", "blocked");
    }
}
