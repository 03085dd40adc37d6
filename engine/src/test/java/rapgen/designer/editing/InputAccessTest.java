package rapgen.designer.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rapgen.config.home.Home;
import rapgen.config.password.PasswordHash;
import rapgen.config.unit.SelectorParameters;
import rapgen.definition.start.StartRequest;
import rapgen.designer.drafts.Draft;
import rapgen.designer.preview.PreviewContext;
import rapgen.designer.preview.RecordPreview;
import rapgen.designer.preview.ReportPreview;
import rapgen.engine.Desk;
import rapgen.problem.WrongCall;

class InputAccessTest {
    private static final String HASH = PasswordHash.of("secret").hash();
    private static final String INNER = "name: Inner\nfile: SA\ncolumns: [who]\n";
    private static final String FILE = "systems/01/files/DA.yaml";
    private static final String REPORT = "systems/01/reports/01.yaml";

    private Desk desk;

    @BeforeEach
    void aUnionOverAReport(@TempDir Path folder) {
        desk = new Desk(folder)
                .csv("SA", "who 4", "", "who\nA\n")
                .csv("SB", "who 4", "", "who\nB\n")
                .write("systems/01/reports/02.yaml", INNER)
                .file("RE", "kind: report\nreport: '090102'\n" + Desk.fields("who 4"))
                .file("DA", "kind: union\nfiles: [RE, SB]\n" + Desk.fields("who 4"))
                .write(REPORT, "name: Outer\nfile: DA\ncolumns: [who]\n");
    }

    private Designer designer(String... passwords) {
        return new Designer(Home.at(desk.folder()), new Passwords(List.of(passwords)));
    }

    private static List<String> records(Designer designer) {
        return RecordPreview.of(designer, designer.open(FILE), SelectorParameters.DEFAULT, 0, 5, Desk.CLOCK)
                .records()
                .stream()
                .map(shown -> shown.place() + ": " + shown.values().get(0).text())
                .toList();
    }

    private static ReportPreview pages(Designer designer, StartRequest request, long records) {
        return ReportPreview.of(
                designer,
                designer.open(REPORT),
                request,
                new PreviewContext.Limits(records, Duration.ofMinutes(1), 1 << 20),
                Desk.CLOCK);
    }

    @ParameterizedTest
    @ValueSource(strings = {"report", "member", "file beneath", "entry"})
    void previews_and_saving_need_each_password_beneath(String guarded) {
        String password = "password: " + HASH + "\n";
        switch (guarded) {
            case "report" -> desk.write("systems/01/reports/02.yaml", INNER + password);
            case "member" -> desk.csv("SB", "who 4", password, "who\nB\n");
            case "file beneath" -> desk.csv("SA", "who 4", password, "who\nA\n");
            default ->
                desk.write(
                        "selectors/MAIN.yaml",
                        "heading: Main\nentries:\n  - text: Inner\n    program: '090102'\n    " + password);
        }
        Designer without = designer();
        assertThatThrownBy(() -> records(without)).isInstanceOf(Passwords.Needed.class);
        assertThatThrownBy(() -> pages(without, StartRequest.DEFAULTS, 9)).isInstanceOf(Passwords.Needed.class);
        assertThatThrownBy(() -> without.save(without.open(FILE))).isInstanceOf(Passwords.Needed.class);
        assertThatThrownBy(() -> without.save(without.open(REPORT))).isInstanceOf(Passwords.Needed.class);
        assertThat(records(designer("secret"))).containsExactly("report 090102 row 1: A", "0/SB.csv line 2: B");
    }

    @Test
    void an_open_entry_is_no_way_round_one_that_guards_other_parameters() {
        desk.write(
                "selectors/MAIN.yaml",
                "heading: Main\nentries:\n  - {text: Open, program: '090102'}\n"
                        + "  - {text: Closed, program: '090102', param1: '002', password: '" + HASH + "'}");
        assertThat(pages(designer("secret"), StartRequest.DEFAULTS, 9).pages()).hasSize(1);
        assertThatThrownBy(() -> pages(designer(), StartRequest.DEFAULTS.withParam1("002"), 9))
                .isInstanceOf(Passwords.Needed.class);
    }

    @Test
    void a_designer_needs_a_role_in_the_system_of_the_report_beneath() {
        Designer stranger = new Designer(Home.at(desk.folder()), Passwords.none(), system -> {
            throw new WrongCall("no role in system " + system);
        });
        assertThatThrownBy(() -> records(stranger)).hasMessage("no role in system 1");
    }

    @Test
    void a_preview_says_that_the_report_beneath_has_read_a_part() {
        desk.write("lu/0/SA.csv", "who\nA\nB\nC\n");
        assertThat(pages(designer(), StartRequest.DEFAULTS, 2).warnings())
                .anyMatch(warning -> warning.startsWith("report 090102: only the first 2 records"));
    }

    @Test
    void what_is_read_is_neither_deleted_nor_changed_so_that_its_reader_breaks() {
        Designer designer = designer();
        Draft inner = designer.openReport(1, 2);
        assertThatThrownBy(() -> new CopyAndDelete(designer).delete(inner))
                .hasMessageContaining("RE.yaml reads it as a file");
        assertThatThrownBy(() -> new CopyAndDelete(designer).delete(designer.openFile(1, "SB")))
                .hasMessageContaining("DA.yaml has it among its files");
        assertThatThrownBy(() -> designer.save(inner.withText(INNER.replace("[who]", "['#RN']"))))
                .hasMessageContaining("has no column \"who\"");
    }
}
