package rapgen.designer.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rapgen.config.home.Home;
import rapgen.config.unit.SelectorParameters;
import rapgen.config.unit.UnitFile;
import rapgen.definition.catalog.HomeCheck;
import rapgen.definition.file.Field;
import rapgen.definition.file.Storage;
import rapgen.definition.file.StoredType;
import rapgen.designer.drafts.Draft;
import rapgen.designer.yaml.YamlPath;
import rapgen.designer.yaml.YamlValue;
import rapgen.problem.Conflict;
import rapgen.problem.DefinitionException;
import rapgen.problem.Place;
import rapgen.problem.Problem;

class DesignerTest {
    private static final String FILE =
            "kind: csv\nfile: 9/%s.csv\nfields: [{name: id, format: '3'}]\nindexes: {1: id}\n";
    private static final String REPORT = "name: R\nfile: VA\ncolumns: [id]\n";

    @TempDir
    Path home;

    private Designer designer;
    private CopyAndDelete functions;

    @BeforeEach
    void makeHome() throws IOException {
        write("systems/01/system.yaml", "# mine\nname: One\n");
        write("systems/01/files/VA.yaml", FILE.formatted("va") + "connections: {LE: id}\n");
        write("systems/01/files/LE.yaml", FILE.formatted("le-{abc}"));
        write("systems/01/reports/01-list.yaml", REPORT);
        write("systems/02/system.yaml", "name: Two\nfiles-from: 1\n");
        write("systems/02/reports/01.yaml", REPORT + "calc: {normal: READ(LE)}\n");
        designer = new Designer(Home.at(home), Passwords.none());
        functions = new CopyAndDelete(designer);
    }

    private void write(String path, String text) throws IOException {
        Files.createDirectories(home.resolve(path).getParent());
        Files.writeString(home.resolve(path), text);
    }

    @Test
    void a_draft_is_saved_only_without_problems() {
        Draft draft = designer.newReport(1).withText(REPORT.replace("[id]", "[idd]"));
        assertThat(designer.problems(draft))
                .extracting(Problem::place)
                .containsExactly(new Place("systems/01/reports/02.yaml", 3, 11));
        assertThatThrownBy(() -> designer.save(draft)).isInstanceOf(DefinitionException.class);
        assertThat(home.resolve("systems/01/reports/02.yaml")).doesNotExist();
        designer.save(draft.withText(REPORT));
        assertThat(new HomeContents(designer.home()).reports(1))
                .extracting(line -> line.code().toString())
                .containsExactly("090101", "090102");
    }

    @Test
    void a_draft_answers_for_what_it_breaks_elsewhere_but_not_for_what_was_broken() throws IOException {
        write("systems/01/reports/09.yaml", "name: [");
        Draft file = designer.openFile(2, "va");
        assertThat(designer.problems(file.withText(file.text() + "text: New\n")))
                .isEmpty();
        assertThat(designer.problems(file.withText(file.text().replace("id", "no"))))
                .extracting(problem -> problem.place().file())
                .containsExactly("systems/01/reports/01-list.yaml", "systems/02/reports/01.yaml");
        assertThat(new HomeContents(designer.home()).reports(1).get(1).fault()).contains("09.yaml");
    }

    @Test
    void a_style_that_something_chooses_or_is_based_on_is_not_deleted() throws IOException {
        write("styles/house.yaml", "");
        write("styles/letter.yaml", "based-on: house");
        write("printers.yaml", "printers: [{name: A}, {name: B, style: House}]");
        write("schedules/night.yaml", "run: 090101\nstyle: house");
        write("systems/02/reports/01.yaml", REPORT + "deliver: [{style: house}]");

        assertThatThrownBy(() -> functions.delete(designer.open("styles/house.yaml")))
                .hasMessageContainingAll(
                        "styles/letter.yaml is based on it",
                        "printers.yaml chooses it",
                        "schedules/night.yaml chooses it",
                        "systems/02/reports/01.yaml chooses it")
                .hasMessageNotContaining("systems/01");
        functions.delete(designer.open("styles/letter.yaml"));
        assertThat(home.resolve("styles/letter.yaml")).doesNotExist();
    }

    @Test
    void an_unknown_style_and_a_broken_logo_are_told_at_their_keys() throws IOException {
        write("styles/logo.png", "not a picture");

        assertThat(designer.problems(Draft.fresh("styles/house.yaml", "paper: a4\nlogo: logo.png")))
                .extracting(Problem::place)
                .containsExactly(new Place("styles/house.yaml", 2, 1));
        assertThat(designer.problems(designer.newReport(1).withText(REPORT + "style: hous")))
                .extracting(Problem::place)
                .containsExactly(new Place("systems/01/reports/02.yaml", 4, 1));
        assertThat(designer.problems(Draft.fresh("printers.yaml", "printers:\n- name: A\n- {name: B, style: hous}")))
                .extracting(Problem::place)
                .containsExactly(new Place("printers.yaml", 3, 13));
        assertThat(designer.problems(Draft.fresh("systems/03/system.yaml", "name: Three\nstyle: hous")))
                .extracting(Problem::place)
                .containsExactly(new Place("systems/03/system.yaml", 2, 1));
    }

    @Test
    void a_new_system_has_the_style_that_all_others_have() throws IOException {
        write("systems/01/system.yaml", "name: One\nstyle: typeset");
        assertThat(designer.newSystem(3).text()).isEmpty();

        write("systems/02/system.yaml", "name: Two\nstyle: typeset");
        assertThat(designer.newSystem(3).text()).isEqualTo("style: typeset\n");
    }

    @Test
    void a_broken_file_can_be_mended_even_if_that_shows_faults_in_its_reports() throws IOException {
        write("systems/01/files/VA.yaml", "kind: [");
        designer.save(designer.openFile(1, "VA").withText(FILE.formatted("va").replace("id", "no")));
        assertThat(new HomeContents(designer.home()).reports(1).get(0).fault()).contains("no field \"id\"");
    }

    @Test
    void a_draft_reaches_only_units_and_tables_of_named_sources() throws IOException {
        write("rapgen.yaml", "sources: {shop: {url: 'jdbc:h2:mem:shop'}}");
        String sql = "kind: sql\nsource: shop\nfields: [{name: id, format: '3'}]\n";
        write("systems/01/files/QU.yaml", sql + "query: SELECT 1 id\n");
        Draft fresh = designer.newFile(1, "NE");
        assertThat(designer.problems(fresh.withText(sql + "table: orders"))).isEmpty();
        assertThat(designer.problems(
                        designer.openFile(1, "QU").edit(yaml -> yaml.set(YamlPath.of("text"), YamlValue.of("Q")))))
                .isEmpty();
        assertThat(designer.problems(fresh.withText(sql + "query: SELECT 2 id")).toString())
                .contains("only in the file itself");
        assertThat(designer.problems(fresh.withText(sql.replace("shop", "other") + "table: a"))
                        .toString())
                .contains("no source \"other\"");
        assertThat(designer.problems(fresh.withText(FILE.formatted("../x"))).toString())
                .contains("leaves its logical unit");
        assertThat(designer.file(functions.copyFile(designer.openFile(1, "QU"), 1, "Q2"))
                        .storage())
                .isInstanceOf(Storage.Sql.class);
    }

    @Test
    void a_file_with_a_password_is_opened_changed_and_read_only_with_it() {
        Draft locked = designer.save(Designer.withPassword(designer.openFile(1, "LE"), "secret"));
        Draft reading = designer.newReport(1).withText(REPORT + "calc: {normal: READ(LE)}");
        assertThatThrownBy(() -> designer.openFile(1, "LE")).isInstanceOf(Passwords.Needed.class);
        assertThatThrownBy(() -> designer.save(Designer.withPassword(locked, "")))
                .isInstanceOf(Passwords.Needed.class);
        assertThatThrownBy(() -> designer.report(reading)).hasMessageStartingWith("file LE has a password");
        assertThatThrownBy(() -> new Designer(designer.home(), new Passwords(List.of("guess"))).save(reading))
                .isInstanceOf(Passwords.Needed.class);
        assertThat(new Designer(designer.home(), new Passwords(List.of("secret")))
                        .report(reading)
                        .others())
                .containsKey("LE");
    }

    @Test
    void what_is_in_use_is_not_deleted_and_its_users_are_named() throws IOException {
        write("schedules/night.yaml", "run: 090101\nevery: 1h");
        write("schedules/other.yaml", "run: ['090102', '090201']");
        write("selectors/A.yaml", "entries: [{text: a, selector: B}, {text: b, program: '09/DMS.R,090101'}]");
        write("selectors/B.yaml", "entries: [{program: '090101'");
        assertThatThrownBy(() -> functions.delete(designer.openReport(1, 1)))
                .isInstanceOf(Conflict.class)
                .hasMessageEndingWith(
                        ":\n  schedules/night.yaml runs it\n  selectors/A.yaml has an entry for it\n  selectors/B.yaml is broken, and seems to name it");
        assertThatThrownBy(() -> functions.delete(designer.openFile(1, "LE")))
                .hasMessageEndingWith(
                        ":\n  systems/01/files/VA.yaml has a connection to it\n  systems/02/reports/01.yaml reads it");
        assertThatThrownBy(() -> functions.deleteSystem(1))
                .hasMessageContaining("systems/02/system.yaml takes its files from it")
                .hasMessageContaining("other.yaml runs it");
    }

    @Test
    void a_copy_overwrites_nothing_and_can_be_deleted() {
        Draft copy = functions.copyReport(designer.openReport(1, 1), 2, 5, null);
        assertThat(home.resolve("systems/02/reports/05-list.yaml")).hasContent(REPORT);
        assertThatThrownBy(() -> functions.copyReport(copy, 1, 1, "Other")).isInstanceOf(Conflict.class);
        assertThatThrownBy(() -> functions.copyFile(designer.openFile(1, "VA"), 1, "le"))
                .isInstanceOf(Conflict.class);
        assertThatThrownBy(() -> functions.copySystem(1, 2)).isInstanceOf(Conflict.class);
        functions.delete(copy);
        functions.copySystem(1, 3);
        assertThat(HomeCheck.of(designer.home())).isEqualTo(new HomeCheck.Result(3, 4, 3, List.of(), List.of()));
        functions.deleteSystem(3);
        assertThat(home.resolve("systems").toFile().list()).containsExactlyInAnyOrder("01", "02");
    }

    @Test
    void the_unit_check_finds_strays_and_duplicates_and_stores_what_is_chosen() throws IOException {
        write("systems/01/files/MI.yaml", FILE.formatted("missing"));
        for (String file : List.of("3/le-002.csv", "9/va.csv", "4/va.csv")) {
            write("lu/" + file, "");
        }
        SelectorParameters second = new SelectorParameters("002", "001", 0, 1);
        UnitCheck check = new UnitCheck(designer, 1, second);
        List<UnitCheck.Finding> found = check.search(UnitCheck.ALL_UNITS);
        assertThat(found)
                .extracting(finding -> finding.shortname() + " " + finding.state())
                .containsExactly("LE elsewhere", "MI missing", "VA duplicate");
        assertThatThrownBy(() -> check.withOverrides(found, Map.of("MI", UnitFile.parse("3/../9/va.csv"))))
                .hasMessageContaining("leaves its logical unit");
        designer.save(check.withOverrides(found, Map.of("va", UnitFile.parse("4/va.csv"))));
        assertThat(home.resolve("systems/01/system.yaml"))
                .hasContent(
                        "# mine\nname: One\noverrides:\n  \"002\":\n    9/le-002.csv: 3/le-002.csv\n    9/va.csv: 4/va.csv");

        Files.delete(home.resolve("lu/3/le-002.csv"));
        Files.delete(home.resolve("lu/4/va.csv"));
        UnitCheck later = new UnitCheck(designer, 1, second);
        assertThat(later.withOverrides(later.search(UnitCheck.ALL_UNITS), Map.of())
                        .text())
                .isEqualTo("# mine\nname: One\n");
    }

    private List<String> spans(Draft draft) {
        return designer.file(draft).fields().stream()
                .map(field -> field.position() instanceof Field.Span span ? span.at() + " " + span.type() : "none")
                .toList();
    }

    @Test
    void def_gives_the_types_and_bytes_of_the_manuals_article_file() {
        List<String> formats = List.of("4", "20", "6,2", "6,2", "date", "3", "2,", "-6,", "3,", "-6,2");
        Draft draft = designer.newFile(1, "AR")
                .withText("kind: records\nfile: 9/a\nfields:\n"
                        + IntStream.range(0, 10)
                                .mapToObj(i -> "  - {name: f" + i + ", format: '" + formats.get(i) + "'}\n")
                                .collect(Collectors.joining()));
        Draft laidOut = new ByteLayout(4, List.of(), Set.of(), false).applyTo(draft);
        assertThat(spans(laidOut))
                .containsExactly(
                        "4 text", "8 text", "28 3%", "34 3%", "40 2%", "44 text", "48 1%", "50 2%", "54 1%", "56 3%");
        assertThat(laidOut.text()).endsWith("length: 62\n");

        Draft longer = laidOut.edit(yaml -> yaml.append(
                YamlPath.of("fields"), YamlValue.keys().with("name", "more").with("format", "2,")));
        assertThat(spans(new ByteLayout(0, List.of(), Set.of(), true).applyTo(longer)))
                .startsWith("4 text")
                .endsWith("62 1%");
        assertThat(spans(new ByteLayout(0, List.of("f5", "f2", "f0"), Set.of(StoredType.TEXT), false).applyTo(draft)))
                .startsWith("3 text", "none", "8 3%", "none", "none", "0 text");
        assertThat(ByteLayout.zero(laidOut).text()).doesNotContain(" at: ");
    }
}
