package rapgen.designer.drafts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rapgen.config.home.Home;
import rapgen.problem.Conflict;
import rapgen.problem.WrongCall;

class DefinitionStoreTest {
    private static final DefinitionPath PATH = new DefinitionPath("systems/01/system.yaml");

    @TempDir
    Path folder;

    private Path file;
    private DefinitionStore store;

    @BeforeEach
    void makeHome() throws IOException {
        file = Files.writeString(
                Files.createDirectories(folder.resolve("home/systems/01")).resolve("system.yaml"), "name: A\r\n");
        store = new DefinitionStore(Home.at(folder.resolve("home")));
    }

    @Test
    void a_save_keeps_the_line_ends_and_gives_the_version_for_the_next() {
        Draft saved = store.save(
                store.open(PATH).withText("name: B\n"),
                texts -> assertThat(texts.read(PATH.path())).contains("name: B\n"));
        store.save(saved.withText("name: C\n"), texts -> {});
        assertThat(file).hasBinaryContent("name: C\r\n".getBytes(UTF_8));
        assertThat(file.getParent().toFile().list()).containsExactly("system.yaml");
    }

    @Test
    void a_change_by_hand_is_never_overwritten_even_during_the_check() {
        Draft opened = store.open(PATH);
        assertThatThrownBy(() -> store.save(
                        opened.withText("name: B"),
                        texts -> assertThatCode(() -> Files.writeString(file, "name: Hand"))
                                .doesNotThrowAnyException()))
                .isInstanceOf(Conflict.class)
                .hasMessageContaining("was changed after you opened it");
        assertThatThrownBy(() -> store.delete(opened, () -> {})).isInstanceOf(Conflict.class);
        assertThatThrownBy(() -> store.save(Draft.fresh(PATH.path(), "name: B"), texts -> {}))
                .hasMessageContaining("is there already");
        assertThat(file).hasContent("name: Hand");
    }

    @Test
    void of_many_who_save_one_version_at_once_one_wins() {
        Draft opened = store.open(PATH);
        List<CompletableFuture<String>> saves = IntStream.range(0, 8)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                                () -> store.save(opened.withText("name: N" + i), texts -> {})
                                        .text(),
                                task -> new Thread(task).start())
                        .exceptionally(failure -> failure.getCause().getClass().getSimpleName()))
                .toList();
        assertThat(saves.stream()
                        .map(CompletableFuture::join)
                        .filter(result -> !result.equals("Conflict"))
                        .toList())
                .containsExactly(store.open(PATH).text());
    }

    @ParameterizedTest
    @CsvSource({
        "rapgen.yaml",
        "../x.yaml",
        "/selectors/A.yaml",
        "selectors/../rapgen.yaml",
        "selectors/..\\A.yaml",
        "lu/0/a.yaml",
        "systems/1/system.yaml",
        "schedules/a.txt",
        "selectors/.a.yaml"
    })
    void only_definitions_can_be_named(String path) {
        assertThatThrownBy(() -> new DefinitionPath(path)).isInstanceOf(WrongCall.class);
    }

    @Test
    void a_link_out_of_the_home_is_not_followed() throws IOException {
        Path outside = Files.createDirectory(folder.resolve("outside"));
        Files.createSymbolicLink(folder.resolve("home/selectors"), outside);
        assertThatThrownBy(() -> store.save(Draft.fresh("selectors/A.yaml", ""), texts -> {}))
                .hasMessageContaining("leads out of the home");
        assertThat(outside).isEmptyDirectory();
    }

    @Test
    void a_system_with_other_things_in_it_is_not_deleted() throws IOException {
        Files.writeString(file.resolveSibling("notes.txt"), "mine");
        assertThatThrownBy(() -> store.deleteSystem(1, () -> {})).hasMessageContaining("holds notes.txt");
        assertThat(file).exists();
    }
}
