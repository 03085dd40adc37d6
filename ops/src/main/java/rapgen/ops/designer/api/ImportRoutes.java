package rapgen.ops.designer.api;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import rapgen.config.unit.UnitFile;
import rapgen.designer.drafts.Draft;
import rapgen.designer.editing.Designer;
import rapgen.designer.importing.Importer;
import rapgen.designer.importing.Shortnames;
import rapgen.designer.importing.records.CopyMembers;
import rapgen.designer.importing.records.ReadStatements;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Role;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;
import rapgen.text.Encodings;

/** Function 95's import: makes a file definition from data, or from a description of it. */
@RestController
@Needs(Role.DESIGNER)
class ImportRoutes {

    private final DefinitionEditor editor;
    private final Clock clock;

    /**
     * The options of {@code rapgen import}. With a source it is a table, with a description a layout, and else a data file.
     *
     * @param description a copybook or READ statements, in base64
     * @param member each file that the copybook may COPY, in base64. No file of the server's is ever copied
     * @param memberName the names of those files, in the same order
     */
    record ImportForm(
            @Nullable String data,
            @Nullable String source,
            @Nullable String table,
            @Nullable String description,
            @Nullable String descriptionName,
            @Nullable String encoding,
            @Nullable String separator,
            @Nullable String decimal,
            @Nullable String sheet,
            @Nullable Boolean header,
            @Nullable String record,
            @Nullable Integer length,
            @Nullable Boolean lines,
            @Nullable String framing,
            @Nullable Integer headerBytes,
            @Nullable Integer footerBytes,
            @Nullable String floats,
            @Nullable List<String> member,
            @Nullable List<String> memberName) {}

    ImportRoutes(DefinitionEditor editor, Clock clock) {
        this.editor = editor;
        this.clock = clock;
    }

    @Operation(
            summary =
                    "Write a file definition from a CSV file, a workbook, JSON Lines, a database table, a copybook or READ statements.")
    @PostMapping("/api/design/systems/{system}/import")
    ChangeResult importFile(
            @PathVariable int system,
            @RequestParam(name = "shortname", defaultValue = "") String wanted,
            @ModelAttribute ImportForm form,
            Caller caller) {
        Designer designer = editor.designer(caller, system);
        String shortname = wanted.isEmpty()
                ? Shortnames.of(
                        Objects.toString(given(form.source()) == null ? form.data() : form.table(), ""),
                        Set.copyOf(
                                designer.catalog().shortnames(designer.catalog().system(system))))
                : wanted;
        DesignRights.require(caller, designer.newFile(system, shortname).path().path());
        Importer.Result result;
        try {
            result = imported(new Importer(designer, system, shortname, clock), form);
        } catch (RunFailure e) {
            throw new WrongCall(String.valueOf(e.getMessage()));
        }
        Draft saved = editor.save(caller, designer, result.draft());
        return new ChangeResult(
                "Wrote " + saved.path() + " with "
                        + Wording.count(designer.file(saved).fields().size(), "field") + ".",
                Addresses.editor(saved.path().path()),
                result.notes());
    }

    private static Importer.Result imported(Importer importer, ImportForm form) {
        String source = given(form.source());
        if (source != null) {
            return importer.table(source, required(form.table(), "name the table or view."));
        }
        String data = required(
                form.data(), "choose a data file to upload, or name one that is in a logical unit: 0/sales.csv.");
        if (form.description() == null) {
            return importer.csv(
                    UnitFile.parse(data),
                    new Importer.TableHints(
                            given(form.encoding()),
                            given(form.separator()),
                            given(form.decimal()),
                            given(form.sheet()),
                            form.header()));
        }
        String text = Encodings.decode(AttachedFile.bytes(form.description(), "a layout description"));
        String name = Objects.requireNonNullElse(given(form.descriptionName()), "the description");
        Importer.Data described = new Importer.Data(
                data,
                given(form.encoding()),
                form.length(),
                Boolean.TRUE.equals(form.lines()),
                new Importer.RecordHints(
                        given(form.framing()), form.headerBytes(), form.footerBytes(), given(form.floats())));
        return ReadStatements.looksLike(text)
                ? importer.readStatements(name, text, described)
                : importer.copybook(name, text, given(form.record()), members(form), described);
    }

    private static CopyMembers members(ImportForm form) {
        List<String> names = Objects.requireNonNullElse(form.memberName(), List.of());
        List<String> texts = Objects.requireNonNullElse(form.member(), List.of());
        if (names.size() != texts.size()) {
            throw new WrongCall("send one memberName for each member.");
        }
        return new CopyMembers(
                names,
                name -> Encodings.decode(
                        AttachedFile.bytes(texts.get(names.indexOf(name)), "a member " + Wording.quote(name))),
                "Attach it as a member.");
    }

    private static String required(@Nullable String text, String message) {
        return Optional.ofNullable(given(text)).orElseThrow(() -> new WrongCall(message));
    }

    private static @Nullable String given(@Nullable String text) {
        return text == null || text.isEmpty() ? null : text;
    }
}
