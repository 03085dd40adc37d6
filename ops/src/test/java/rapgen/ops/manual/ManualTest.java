package rapgen.ops.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import rapgen.ops.html.ManualLinks;
import rapgen.problem.NotFound;

class ManualTest {

    @Test
    void each_link_from_a_page_leads_to_a_heading() {
        assertThat(ManualLinks.parts()).isNotEmpty().allSatisfy(part -> {
            String[] fileAndHeading = part.split("#", -1);
            assertThat(Manual.html(fileAndHeading[0])).containsPattern("<h\\d id=\"" + fileAndHeading[1] + "\"");
        });
    }

    @Test
    void every_page_behind_the_sign_in_has_its_part() throws IOException {
        assertThat(Files.readAllLines(Path.of("../src/test/resources/routes.txt")).stream()
                        .filter(line -> line.matches("(?!anyone|#)\\S+ +GET /(?!api|actuator|manual|function).*"))
                        .map(line -> line.replaceFirst(".* ", "").replaceAll("\\{[^}]*}", "01")))
                .hasSizeGreaterThan(20)
                .allSatisfy(page -> assertThat(ManualLinks.of(page)).as(page).contains("#"));
    }

    @Test
    void every_picture_of_a_chapter_is_there() {
        assertThat(Manual.chapters().stream()
                        .flatMap(chapter -> Pattern.compile("<img src=\"([^\"]+)")
                                .matcher(Manual.html(chapter.file()))
                                .results()))
                .isNotEmpty()
                .allSatisfy(
                        picture -> assertThat(Manual.bytes(picture.group(1))).isNotEmpty());
    }

    @Test
    void markup_stays_text_and_nothing_else_in_the_jar_is_served() {
        assertThat(Manual.render("<script>x</script>\n\n[a](javascript:x) [b](../README.md)"))
                .doesNotContain("<script", "href");
        assertThatThrownBy(() -> Manual.bytes("../server.properties")).isInstanceOf(NotFound.class);
    }
}
