package rapgen.spool.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rapgen.config.home.Home;
import rapgen.config.printer.PaperSize;
import rapgen.config.style.Style;
import rapgen.config.style.StyleFile;
import rapgen.disk.Disk;

class KeptStylesTest {
    @TempDir
    Path home;

    private Path folder;

    @BeforeEach
    void house() throws IOException {
        folder = home.resolve("var/styles");
        Files.createDirectories(home.resolve("styles"));
        Files.writeString(home.resolve("rapgen.yaml"), "");
        Files.writeString(home.resolve("styles/house.yaml"), "logo: logo.png\nfooter: 'Æble {>} Bank'\npaper: letter");
        logo(1);
    }

    private byte[] logo(int side) throws IOException {
        Path file = home.resolve("styles/logo.png");
        ImageIO.write(new BufferedImage(side * 40, 20, BufferedImage.TYPE_INT_RGB), "png", file.toFile());
        return Files.readAllBytes(file);
    }

    private Style today() {
        return Home.at(home).styles().named("house");
    }

    private KeptStyles onDay(int day) {
        return new KeptStyles(
                folder, Clock.fixed(Instant.parse("2026-03-01T00:00:00Z").plus(Duration.ofDays(day)), ZoneOffset.UTC));
    }

    private static Style withoutPaths(Style style) {
        return style.withFiles(file -> new StyleFile(file.name(), Path.of("")));
    }

    @Test
    void a_kept_style_stays_as_it_was_when_its_files_change_and_when_the_folder_moves() throws IOException {
        KeptStyles kept = onDay(0);
        byte[] first = logo(1);
        Style before = today();
        String old = kept.keep(before);
        assertThat(onDay(0).keep(today())).isEqualTo(old);
        byte[] second = logo(9);
        String renewed = kept.keep(today());
        Disk.deleteFolder(home.resolve("styles"));
        folder = Files.move(folder, home.resolve("restored"));

        assertThat(withoutPaths(onDay(1).get(old))).isEqualTo(withoutPaths(before));
        assertThat(onDay(1).get(old).logo().file().path()).hasBinaryContent(first);
        assertThat(onDay(1).get(renewed).logo().file().path()).hasBinaryContent(second);
    }

    @Test
    void a_sweep_removes_only_what_is_unused_and_over_a_day_old() throws IOException {
        String used = onDay(0).keep(today());
        Files.writeString(home.resolve("styles/house.yaml"), "logo: logo.png");
        String sharesItsLogo = onDay(0).keep(today());
        logo(2);
        String unused = onDay(0).keep(today());
        Path unusedLogo = onDay(0).get(unused).logo().file().path();
        logo(3);
        String justQueued = onDay(2).keep(today());

        onDay(2).sweep(used::endsWith);

        assertThat(onDay(2).get(used).logo().file().path()).exists();
        assertThat(onDay(2).get(justQueued).logo().file().path()).exists();
        assertThat(unusedLogo).doesNotExist();
        assertThatThrownBy(() -> onDay(2).get(sharesItsLogo)).hasMessageContaining("the copy of the style house");
    }

    @Test
    void a_job_that_is_queued_during_a_sweep_has_its_style() throws IOException {
        KeptStyles otherNode = onDay(5);
        String key = onDay(0).keep(today());

        onDay(5).sweep(unused -> {
            otherNode.keep(today());
            return false;
        });
        assertThat(otherNode.get(key).logo().file().path()).exists();

        onDay(9).sweep(unused -> false);
        assertThat(otherNode.get(otherNode.keep(today())).logo().file().path()).exists();
    }

    @Test
    void a_style_with_a_broken_file_is_refused() throws IOException {
        Files.writeString(home.resolve("styles/logo.png"), "not a picture");

        assertThatThrownBy(() -> onDay(0).keep(today())).hasMessageContainingAll("in the style house", "logo.png");
    }

    @Test
    void a_record_of_version_1_is_read_and_one_of_a_later_version_refused() throws IOException {
        String json = """
                {"version":1,"style":{"name":"house","typeset":true,
                "page":{"paper":"letter","orientation":"landscape","top":1.0,"right":2.0,"bottom":3.0,"left":4.0},
                "colors":{"text":1,"accent":2,"muted":3,"rule":4,"good":5,"warning":6,"bad":7},
                "fonts":{"regular":null,"bold":null,"fallbacks":[{"name":"a.ttf","path":"0a"}],"size":9.5},
                "logo":{"file":{"name":"logo.png","path":"1b"},"height":34.0},"stationery":{"first":null,"rest":null},
                "sender":"Acme","footer":[["a","b"]],"envelope":"US_10",
                "labels":{"across":2,"down":5,"width":9.0,"height":8.0,"left":1.0,"top":2.0,"gapAcross":3.0,"gapDown":4.0}}}""";
        Style style = StyleRecord.read(json);

        assertThat(style.page()).isEqualTo(new Style.Page(PaperSize.LETTER, Style.Orientation.LANDSCAPE, 1, 2, 3, 4));
        assertThat(style.files()).map(StyleFile::path).containsExactly(Path.of("1b"), Path.of("0a"));
        assertThat(style.footer()).containsExactly(List.of("a", "b"));
        assertThat(style.labels()).isEqualTo(new Style.LabelSheet(2, 5, 9, 8, 1, 2, 3, 4));
        assertThatThrownBy(() -> StyleRecord.read(json.replace("\"version\":1", "\"version\":2")))
                .hasMessageContaining("Upgrade rapgen");
    }
}
