package rapgen.designer.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class YamlTextTest {
    private static final String REPORT = """
            # Stock 😀
            name: Stock   # the title
            sort: [a, b,   # first
              c]
            empty:
            calc:
              # before select
              normal: |
                x = 1

            # the lines
            columns:
            - a  # one
            - {field: b, title: 'B'}
            - field: c
              title: C
            # the end
            """;
    private static final YamlText YAML = YamlText.of("r.yaml", REPORT);

    private static void changes(YamlText changed, String old, String replacement) {
        assertThat(REPORT).contains(old);
        assertThat(changed.text()).isEqualTo(REPORT.replace(old, replacement));
    }

    @Test
    void setting_changes_only_the_value() {
        changes(YAML.set(YamlPath.of("name"), YamlValue.of("Sales")), "name: Stock", "name: \"Sales\"");
        changes(YAML.set(YamlPath.of("empty"), YamlValue.of("011")), "empty:", "empty: \"011\"");
        changes(YAML.set(YamlPath.of("columns", 1, "at"), YamlValue.of(4)), "'B'}", "'B', at: 4}");
        changes(YAML.set(YamlPath.of("columns", 2, "at"), YamlValue.of(4)), "title: C\n", "title: C\n  at: 4\n");
        changes(YAML.set(YamlPath.of("calc", "normal"), YamlValue.of("y = #2\nz = 3\n")), "x = 1", "y = #2\n    z = 3");
        changes(
                YAML.set(YamlPath.of("burst", "to"), YamlValue.of("mail")),
                "# the end",
                "burst:\n  to: mail\n# the end");
    }

    @Test
    void removing_takes_only_the_value_and_its_own_line() {
        changes(YAML.remove(YamlPath.of("columns", 0)), "- a  # one\n", "");
        changes(YAML.remove(YamlPath.of("columns", 2, "field")), "field: c\n  ", "");
        changes(YAML.remove(YamlPath.of("columns", 1, "title")), ", title: 'B'", "");
        changes(YAML.remove(YamlPath.of("sort", 0)), "[a, ", "[");
        changes(YAML.remove(YamlPath.of("sort", 2)), "  c]", "  ]");
        changes(YAML.remove(YamlPath.of("no", "such")), "name", "name");
    }

    @Test
    void appending_follows_the_way_the_list_is_written() {
        changes(YAML.append(YamlPath.of("sort"), YamlValue.of("d DESC")), "c]", "c, d DESC]");
        changes(YAML.append(YamlPath.of("columns"), YamlValue.of("#3")), "# the end", "- \"#3\"\n# the end");
        assertThat(YamlText.of("new", "# mine")
                        .append(YamlPath.of("run"), YamlValue.of("096301"))
                        .text())
                .isEqualTo("# mine\nrun: [\"096301\"]\n");
    }

    @Test
    void a_key_for_a_file_that_was_emptied_comes_below_its_comments() {
        YamlText emptied =
                YamlText.of("r.yaml", "# first\nname: Stock\n# last\n").remove(YamlPath.of("name"));
        assertThat(emptied.set(YamlPath.of("new"), YamlValue.of("v")).text()).isEqualTo("# first\n\n# last\nnew: v\n");
    }

    @Test
    void a_value_that_an_alias_shares_is_not_changed_by_path() {
        assertThatThrownBy(() -> YamlText.of("r.yaml", "a: &x [*x]")).hasMessageContaining("r.yaml:1:4", "alias");
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of(
                        "a", " ", "\n", "#", " #", ": ", "\"", "'", "\\", "-", "- ", "{", "]", ",", "&a", "*a", "!",
                        "|", "\t", "\r", "\u0085", "\u2028", "\0", "😀", "0", "---", "$1")
                .list()
                .ofMaxSize(6)
                .map(parts -> String.join("", parts));
    }

    @Property(tries = 150, seed = "1")
    void whatever_a_user_types_stays_one_text(@ForAll("texts") String text, @ForAll Random random) {
        YamlPath path = List.of(
                        YamlPath.of("name"),
                        YamlPath.of("sort", 1),
                        YamlPath.of("calc", "normal"),
                        YamlPath.of("columns", 0),
                        YamlPath.of("columns", 2, text),
                        YamlPath.of("new", text))
                .get(random.nextInt(6));
        String changed = YAML.set(path, YamlValue.of(text)).text();
        assertThat(YamlText.of("r.yaml", changed).value()).isEqualTo(path.set(YAML.value(), YamlValue.of(text)));
        assertThat(changed).contains("# the title", "# first", "# before select", "# the lines", "# one", "# the end");
    }

    @Property(tries = 60, seed = "1")
    void any_run_of_edits_can_be_fitted_in(@ForAll Random random) {
        List<YamlValue> values = List.of(
                YamlValue.of(""),
                YamlValue.of("x\ny"),
                YamlValue.texts(List.of()),
                YamlValue.texts(List.of("p", "q")),
                YamlValue.keys(),
                YamlValue.keys().with("k", "v\n").with("l", "w"));
        YamlText yaml = YAML;
        boolean emptied = false;
        for (int edit = 0; edit < 6; edit++) {
            List<String> steps = new ArrayList<>();
            for (YamlValue at = yaml.value();
                    !(at instanceof YamlValue.Text) && (steps.isEmpty() || random.nextInt(3) > 0);
                    at = new YamlPath(steps).in(yaml.value()).orElseThrow()) {
                List<String> next = at instanceof YamlValue.Keys
                        ? List.copyOf(at.entries().keySet())
                        : IntStream.range(0, at.items().size())
                                .mapToObj(Integer::toString)
                                .toList();
                if (next.isEmpty()) {
                    break;
                }
                steps.add(next.get(random.nextInt(next.size())));
            }
            YamlPath path = steps.isEmpty() ? YamlPath.of("new") : new YamlPath(steps);
            YamlValue wanted = random.nextBoolean()
                    ? path.remove(yaml.value())
                    : path.set(yaml.value(), values.get(random.nextInt(values.size())));
            yaml = yaml.saying(wanted);
            assertThat(yaml.value()).isEqualTo(wanted);
            emptied |= wanted.entries().isEmpty();
            assertThat(yaml.text()).startsWith("# Stock").contains("\n# the end\n");
            if (!emptied) {
                assertThat(yaml.text()).endsWith("# the end\n");
            }
        }
    }
}
