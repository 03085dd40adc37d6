package rapgen.ops.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import rapgen.config.code.FunctionCode;
import rapgen.config.system.ReportSystem;
import rapgen.config.unit.SelectorParameters;
import rapgen.config.unit.UnitFile;
import rapgen.definition.file.StoredType;
import rapgen.definition.schema.Schema;
import rapgen.definition.start.StartRequest;
import rapgen.designer.drafts.DefinitionPath;
import rapgen.designer.drafts.Draft;
import rapgen.designer.editing.ByteLayout;
import rapgen.designer.editing.CopyAndDelete;
import rapgen.designer.editing.Designer;
import rapgen.designer.editing.HomeContents;
import rapgen.designer.editing.Passwords;
import rapgen.designer.editing.UnitCheck;
import rapgen.designer.importing.LayoutUpdate;
import rapgen.designer.preview.DefinitionListing;
import rapgen.designer.preview.PreviewContext;
import rapgen.designer.preview.RecordPreview;
import rapgen.designer.preview.ReportPreview;
import rapgen.problem.RunFailure;
import rapgen.problem.WrongCall;

/** {@code rapgen design}: the generator's functions that need no page. */
@Command(
        name = "design",
        description = "List, print, preview, copy and delete definitions; find data files; lay out records.",
        footer = {"", "WHAT is a system (63), a report (6301) or a file (63/VA)."})
final class DesignCommand {
    private final Clock clock = Clock.system(ZoneId.systemDefault());

    @Mixin
    HomeOption home;

    @Option(
            names = "--password",
            scope = ScopeType.INHERIT,
            description = "The password of a file or report; may be repeated. By default RAPGEN_PASSWORD.")
    List<String> passwords = new ArrayList<>();

    @CommandLine.Spec
    CommandLine.Model.CommandSpec spec;

    @Command(description = "List the systems, or a system's reports (function 10).")
    void list(
            @Parameters(paramLabel = "SYSTEM", arity = "0..1") @Nullable Integer system,
            @Option(names = "--files", description = "List the system's files instead.") boolean files) {
        HomeContents contents = new HomeContents(home.open());
        if (system == null) {
            screen().table(
                            List.of("System", "Name", "Reports", "Remarks"),
                            contents.systems().stream()
                                    .map(line -> List.of(
                                            FunctionCode.twoDigits(line.number()),
                                            line.name(),
                                            Integer.toString(line.reports()),
                                            line.fault())));
        } else if (files) {
            screen().table(
                            List.of("File", "Subsystem", "Text", "Remarks"),
                            contents.files(system).stream()
                                    .map(line -> List.of(
                                            line.shortname(),
                                            Integer.toString(line.subsystem()),
                                            line.text(),
                                            remarks(
                                                    line.fault(),
                                                    line.locked(),
                                                    line.offered() ? "" : "not offered"))));
        } else {
            screen().table(
                            List.of("Code", "File", "Name", "Remarks"),
                            contents.reports(system).stream()
                                    .map(line -> List.of(
                                            line.code().toString(),
                                            line.file(),
                                            line.name(),
                                            remarks(line.fault(), line.locked(), line.letter() ? "letter" : ""))));
        }
    }

    @Command(description = "Print the definition of a report or a file (function 08).")
    void print(@Parameters(paramLabel = "WHAT") String what) {
        Designer designer = designer();
        Draft draft = DesignTarget.parse(what).open(designer);
        screen().say(
                        draft.path().kind() == DefinitionPath.Kind.FILE
                                ? DefinitionListing.ofFile(designer, draft)
                                : DefinitionListing.ofReport(designer, draft));
    }

    @Command(description = "Show a report's first pages, or a file's records beside their bytes.")
    void preview(
            @Parameters(paramLabel = "WHAT") String what,
            @Option(names = "--skip", description = "A file's records to pass over.") long skipped,
            @Option(names = "--count", defaultValue = "3", description = "A file's records to show: 3 by default.")
                    int count) {
        Designer designer = designer();
        Draft draft = DesignTarget.parse(what).open(designer);
        if (draft.path().kind() == DefinitionPath.Kind.REPORT) {
            ReportPreview preview =
                    ReportPreview.of(designer, draft, StartRequest.DEFAULTS, PreviewContext.Limits.PREVIEW, clock);
            screen().say(String.join("\n", preview.pages()));
            preview.warnings().forEach(screen()::warn);
            if (preview.partial()) {
                screen().warn("this is a preview of the first " + PreviewContext.Limits.PREVIEW.records()
                        + " records only.");
            }
            return;
        }
        RecordPreview preview = RecordPreview.of(designer, draft, SelectorParameters.DEFAULT, skipped, count, clock);
        for (RecordPreview.Shown record : preview.records()) {
            screen().table(
                            List.of(record.place(), "Place", "Value", "Stored"),
                            record.values().stream()
                                    .map(value -> List.of(
                                            value.field().name(),
                                            DefinitionListing.place(value.field()),
                                            value.text(),
                                            value.stored())));
            screen().say(record.fault() + "\n");
        }
        preview.warnings().forEach(screen()::warn);
    }

    @Command(description = "Copy a report, a file definition or a system (function 05).")
    void copy(
            @Parameters(paramLabel = "WHAT") String what,
            @Parameters(paramLabel = "TO") String to,
            @Option(names = "--name", description = "A new name for a report's copy.") @Nullable String name) {
        Designer designer = designer();
        CopyAndDelete functions = new CopyAndDelete(designer);
        DesignTarget from = DesignTarget.parse(what);
        DesignTarget target = DesignTarget.parse(to);
        if (!from.getClass().equals(target.getClass())
                || (name != null && !(target instanceof DesignTarget.OneReport))) {
            throw new WrongCall("a copy is of the same kind as its original, and only a report's takes --name.");
        }
        if (target instanceof DesignTarget.OneReport report) {
            wrote(functions
                    .copyReport(from.open(designer), report.system(), report.number(), name)
                    .path());
        } else if (target instanceof DesignTarget.OneFile file) {
            wrote(functions
                    .copyFile(from.open(designer), file.system(), file.shortname())
                    .path());
        } else {
            functions.copySystem(from.system(), target.system());
            wrote(ReportSystem.folder(target.system()));
        }
    }

    @Command(description = "Delete a report, a file definition or a system that nothing uses (function 05).")
    void delete(
            @Parameters(paramLabel = "WHAT") String what,
            @Option(names = "--all", description = "Needed for a system: its files and reports go with it.")
                    boolean all) {
        Designer designer = designer();
        DesignTarget target = DesignTarget.parse(what);
        if (!(target instanceof DesignTarget.WholeSystem)) {
            Draft opened = target.open(designer);
            new CopyAndDelete(designer).delete(opened);
            screen().say("Deleted " + opened.path() + ".");
        } else if (all) {
            new CopyAndDelete(designer).deleteSystem(target.system());
            screen().say("Deleted " + ReportSystem.folder(target.system()) + ".");
        } else {
            throw new WrongCall(
                    "this would delete a whole system, with its file definitions and reports. Add --all if that is meant.");
        }
    }

    @Command(description = "Find a system's data files on the logical units (function 93, DMS.RAPGEN.LU).")
    void units(
            @Parameters(paramLabel = "SYSTEM") int system,
            @Option(names = "--param1", defaultValue = "001", description = "The TAMOS system number: 001 by default.")
                    String param1,
            @Option(
                            names = "--search",
                            split = ",",
                            paramLabel = "UNIT",
                            description = "The units to search: all by default.")
                    @Nullable
                    List<Integer> searched,
            @Option(
                            names = "--use",
                            paramLabel = "XX=UNIT/NAME",
                            description = "The data file to use for a file. Implies --save.")
                    @Nullable
                    Map<String, String> use,
            @Option(names = "--save", description = "Store overrides for the files that lie elsewhere.") boolean save) {
        Designer designer = designer();
        SelectorParameters usual = SelectorParameters.DEFAULT;
        SelectorParameters selector =
                new SelectorParameters(param1, usual.param2(), usual.programNumber(), usual.screen());
        List<Integer> units = Objects.requireNonNullElse(searched, UnitCheck.ALL_UNITS);
        if (save || use != null) {
            UnitCheck check = new UnitCheck(designer, system, selector);
            Map<String, UnitFile> chosen = new HashMap<>();
            Objects.requireNonNullElse(use, Map.<String, String>of())
                    .forEach((file, name) -> chosen.put(file, UnitFile.parse(name)));
            designer.save(check.withOverrides(check.search(units), chosen));
        }
        screen().table(
                        List.of("File", "Defined as", "State", "Found on", "Override", "Text"),
                        new UnitCheck(designer, system, selector)
                                .search(units).stream()
                                        .map(found -> List.of(
                                                found.shortname(),
                                                Objects.toString(found.defined(), ""),
                                                found.state().toString(),
                                                found.found().stream()
                                                        .map(name -> Integer.toString(name.unit()))
                                                        .collect(Collectors.joining(" ")),
                                                Objects.toString(found.override(), ""),
                                                found.text())));
    }

    @Command(description = "Update byte positions and active flags from a table (function 94, DMS.COMET).")
    void layout(
            @Parameters(paramLabel = "SYSTEM") int system,
            @Parameters(paramLabel = "TABLE", description = "CSV with the columns file, field, at, length and active.")
                    Path table,
            @Option(names = "--apply", description = "Make the changes. Without it they are only shown.")
                    boolean apply) {
        Designer designer = designer();
        LayoutUpdate update = LayoutUpdate.plan(designer, system, table.toString(), table, clock);
        if (update.changes().isEmpty()) {
            screen().say("The definitions already agree with the table.");
            return;
        }
        screen().table(
                        List.of("File", "Field", "Key", "From", "To"),
                        update.changes().stream()
                                .map(change -> List.of(
                                        change.file(), change.field(), change.key(), change.from(), change.to())));
        if (apply) {
            update.apply(designer);
            update.drafts().forEach(draft -> wrote(draft.path()));
        } else {
            screen().say("Nothing is changed yet. Add --apply to make these changes.");
        }
    }

    @Command(
            description =
                    "Give the fields of a records file their types and byte positions, as DEF does (function 95).")
    void def(
            @Parameters(paramLabel = "WHAT") String what,
            @Option(names = "--start", description = "The first byte: 0 by default.") int start,
            @Option(
                            names = "--fields",
                            split = ",",
                            paramLabel = "NAME",
                            description = "The fields in the record, in order: all by default.")
                    @Nullable
                    List<String> order,
            @Option(
                            names = "--together",
                            split = ",",
                            paramLabel = "TYPE",
                            description = "Types whose fields go side by side, such as text,3%%.")
                    @Nullable
                    List<String> together,
            @Option(
                            names = "--keep",
                            description = "Leave the fields that have a position where they are, as REDEF does.")
                    boolean keep,
            @Option(names = "--apply", description = "Save the layout. Without it, it is only shown.") boolean apply) {
        Designer designer = designer();
        Set<StoredType> types = Objects.requireNonNullElse(together, List.<String>of()).stream()
                .map(StoredType::parse)
                .collect(Collectors.toSet());
        Draft draft = new ByteLayout(start, Objects.requireNonNullElse(order, List.of()), types, keep)
                .applyTo(DesignTarget.parse(what).open(designer));
        screen().say(DefinitionListing.ofFile(designer, draft));
        if (apply) {
            wrote(designer.save(draft).path());
        } else {
            screen().say("Nothing is changed yet. Add --apply to save this layout.");
        }
    }

    @Command(description = "Write the JSON Schemas by which editors complete the home's files.")
    void schemas() {
        try {
            Schema.install(home.open().folder());
        } catch (IOException e) {
            throw RunFailure.of("cannot write the schemas", e);
        }
        wrote(Schema.FOLDER);
    }

    private Designer designer() {
        return new Designer(
                home.open(),
                new Passwords(
                        passwords.isEmpty()
                                ? Stream.ofNullable(System.getenv("RAPGEN_PASSWORD"))
                                        .toList()
                                : passwords));
    }

    private SafeOutput screen() {
        return new SafeOutput(spec.commandLine());
    }

    private void wrote(Object path) {
        screen().say("Wrote " + path + ".");
    }

    private static String remarks(String fault, boolean locked, String more) {
        return !fault.isEmpty()
                ? fault
                : Stream.of(more, locked ? "password" : "")
                        .filter(remark -> !remark.isEmpty())
                        .collect(Collectors.joining(", "));
    }
}
