package rapgen.designer.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rapgen.config.home.Home;
import rapgen.config.password.PasswordHash;
import rapgen.config.unit.SelectorParameters;
import rapgen.definition.start.StartRequest;
import rapgen.designer.drafts.Draft;
import rapgen.designer.editing.Designer;
import rapgen.designer.editing.Passwords;
import rapgen.engine.Desk;

class PreviewTest {
    @TempDir
    Path folder;

    private Desk desk;
    private Designer designer;

    @BeforeEach
    void makeDesk() {
        desk = new Desk(folder).csv("DA", "n 6,", "", "n\n" + "1\n".repeat(3000));
        designer = new Designer(Home.at(folder), Passwords.none());
    }

    private ReportPreview preview(String keys, PreviewContext.Limits limits) {
        return ReportPreview.of(
                designer,
                designer.newReport(1).withText("name: Draft\ncolumns: [n]\ntotals: [n]\n" + keys),
                StartRequest.DEFAULTS,
                limits,
                Desk.CLOCK);
    }

    private static PreviewContext.Limits records(int count) {
        return new PreviewContext.Limits(count, Duration.ofMinutes(1), 1 << 30);
    }

    @Test
    void a_draft_shows_its_first_pages_and_is_not_saved() {
        ReportPreview preview = preview("file: DA\nstart-data: [{name: asked, format: date}]", records(3000));
        assertThat(preview.pages()).hasSize(3).allMatch(page -> page.contains("Draft"));
        assertThat(preview.partial()).isFalse();
        assertThat(folder.resolve("systems/01/reports")).doesNotExist();
    }

    @Test
    void past_its_records_it_says_that_it_is_partial() {
        ReportPreview preview = preview("file: DA", records(17));
        assertThat(preview.partial()).isTrue();
        assertThat(preview.pages()).singleElement().asString().containsPattern("(?m) 17$");
    }

    @Test
    void totals_and_unique_keys_are_checked_only_if_it_has_read_the_whole_file() {
        String checked = "file: DA\ncalc: {total: 'IF n <> 2999 THEN FAIL \"Adds up to \" + TEXT(n)'}";
        assertThat(preview(checked, records(17)).pages()).hasSize(1);
        assertThatThrownBy(() -> preview(checked, records(3000))).hasMessage("Adds up to 3000");

        desk.csv("DB", "n 6,", "indexes: {1: {key: n, unique: true}}", "n\n1\n2\n1\n");
        assertThat(preview("file: DB", records(2)).pages()).hasSize(1);
        assertThatThrownBy(() -> preview("file: DB", records(3))).hasMessageStartingWith("0/DB.csv line 4:");
    }

    @Test
    void it_shows_what_on_warning_would_do() {
        String doubtful = "file: DA\ncalc: {first: 'WARN \"Odd\"'}\non-warning: ";

        assertThat(preview(doubtful + "hold", records(17)).warnings())
                .contains("Odd (1 time).")
                .anyMatch(warning -> warning.contains("would wait for an operator"));
        assertThatThrownBy(() -> preview(doubtful + "fail", records(17))).hasMessageEndingWith("Odd (1 time).");
    }

    @Test
    void it_is_stopped_at_its_limits_of_time_and_size() {
        desk.csv("DB", "n 6,", "indexes: {1: n}", "n\n" + "1\n".repeat(50_000));
        String slow = "file: DA\ncalc:\n  normal: |\n    FOR EACH DB, 1\n    n = MOD(n + DB.n / 7, 1000)\n    NEXT\n";
        assertThatThrownBy(() -> preview(slow, new PreviewContext.Limits(5000, Duration.ofMillis(100), 1 << 30)))
                .hasMessageContaining("took more than");
        assertThatThrownBy(() -> preview(
                        slow.replace("normal", "line"), new PreviewContext.Limits(5000, Duration.ofMinutes(1), 1000)))
                .hasMessageContaining("MB of work files");
    }

    @Test
    void a_variant_that_writes_changes_nothing() {
        desk.file("WR", "kind: records\nfile: 0/w\nlength: 1\nvariants: {W: {write: n}}\n" + Desk.fields("n 1,"))
                .write("lu/0/w", "12");
        ReportPreview preview = preview(
                "file: WR,W\ncalc: {after: n = n + 5}\npassword: "
                        + PasswordHash.of("x").hash(),
                records(10));
        assertThat(preview.pages().get(0)).containsPattern("(?m) 13$");
        assertThat(folder.resolve("lu/0/w")).hasContent("12");
        assertThat(folder.resolve("lu/0").toFile().list()).containsExactlyInAnyOrder("w", "DA.csv");
    }

    @Test
    void records_are_shown_beside_their_bytes_and_a_bad_field_hides_no_other() {
        desk.write("lu/0/r", HexFormat.of().parseHex("410001" + "429234" + "431F00"));
        Draft draft = designer.newFile(1, "RE")
                .withText("kind: records\nfile: 0/r\nlength: 3\n" + Desk.fields("t 1 ; n -4, type: \"1%\""));
        List<RecordPreview.Shown> shown = RecordPreview.of(
                        designer, draft, SelectorParameters.DEFAULT, 1, 5, Desk.CLOCK)
                .records();
        assertThat(shown).extracting(RecordPreview.Shown::place).containsExactly("record 1", "record 2");
        assertThat(shown.get(0).values())
                .extracting(value -> value.stored() + "=" + value.text())
                .containsExactly("42=B", "92 34=-1234");
        assertThat(shown.get(1).values())
                .extracting(RecordPreview.Value::faulty)
                .containsExactly(false, true);
    }

    @Test
    void a_printout_shows_no_hash_and_no_control_character() {
        Draft draft = designer.newReport(1).withText("name: \"A\\e[2J\"\nfile: DA\ncolumns: [n]\n");
        assertThat(DefinitionListing.ofReport(designer, Designer.withPassword(draft, "x")))
                .contains("(set)", "File DA")
                .doesNotContain("$2", "\u001B");
    }

    @Test
    void a_zero_byte_after_a_text_is_padding() {
        assertThat(desk.csv("DA", "t 3 ; n 1,", "", "t,n\nab\0,1\n").list("t")).containsExactly("ab");
    }

    @Test
    void it_warns_of_a_sort_that_scatters_the_groups() {
        desk.csv("DB", "who 3; n 6,", "", "who,n\nA,1\nB,2\nA,3\n");
        assertThat(preview("file: DB\nsort: [n]\nlevels: [{by: who}]", records(3))
                        .warnings())
                .singleElement()
                .asString()
                .contains("sorted by n before who");
    }
}
