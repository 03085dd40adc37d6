package rapgen.ops.designer.api;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.Home;
import rapgen.config.style.Style;
import rapgen.definition.start.StartRequest;
import rapgen.designer.drafts.Draft;
import rapgen.designer.editing.Designer;
import rapgen.designer.preview.DefinitionListing;
import rapgen.designer.preview.PreviewContext;
import rapgen.designer.preview.RecordPreview;
import rapgen.designer.preview.ReportPreview;
import rapgen.ops.html.Show;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Role;
import rapgen.problem.Conflict;
import rapgen.problem.RunFailure;
import rapgen.problem.WrongCall;

/** Shows a draft on real data. */
@RestController
@Needs(Role.DESIGNER)
class PreviewRoutes {

    private static final int AT_ONCE = 2;
    private static final int RECORDS = 3;

    private final Home home;
    private final DefinitionEditor editor;
    private final Clock clock;
    private final Semaphore room = new Semaphore(AT_ONCE, true);

    /** A report's pages, as text and as PNGs if it is typeset, or a file's records. The fault says why the data could not be read, and is else empty. */
    record Preview(
            List<String> pages,
            List<byte[]> pictures,
            List<PreviewedRecord> records,
            List<String> warnings,
            String fault) {}

    record PreviewedRecord(String place, List<PreviewedValue> values, String fault) {}

    record PreviewedValue(String field, String place, String text, String stored, boolean faulty) {}

    PreviewRoutes(Home home, DefinitionEditor editor, Clock clock) {
        this.home = home;
        this.editor = editor;
        this.clock = clock;
    }

    @Operation(
            summary =
                    "Show the first pages of a report's draft, or of \"report\" in a style's draft, or some records of a file's beside their bytes.")
    @PostMapping("/api/design/preview")
    Preview preview(
            @ModelAttribute DraftBody sent,
            @RequestParam(defaultValue = "001") String param1,
            @RequestParam(defaultValue = "0") long skip,
            @RequestParam(defaultValue = "") String report,
            Caller caller)
            throws InterruptedException {
        Draft draft = sent.draft(caller, home);
        Designer designer = editor.designer(caller);
        if (!room.tryAcquire(PreviewContext.Limits.PREVIEW.time().toMillis(), TimeUnit.MILLISECONDS)) {
            throw new Conflict("too many previews are running just now. Try again shortly.");
        }
        try {
            return switch (draft.path().kind()) {
                case FILE -> records(designer, draft, param1, skip);
                case STYLE -> pages(designer, reportToShow(designer, report), designer.style(draft), param1);
                default -> pages(designer, draft, null, param1);
            };
        } catch (RunFailure e) {
            return new Preview(List.of(), List.of(), List.of(), List.of(), String.valueOf(e.getMessage()));
        } finally {
            room.release();
        }
    }

    private static Draft reportToShow(Designer designer, String report) {
        if (report.isEmpty()) {
            throw new WrongCall("a style is shown on a report. Give one as \"report\", such as 096301.");
        }
        FunctionCode code = FunctionCode.parse(report).requireStart();
        return designer.openReport(code.system(), code.report());
    }

    private Preview pages(Designer designer, Draft draft, @Nullable Style style, String param1) {
        StartRequest request = StartRequest.DEFAULTS.withParam1(param1);
        ReportPreview preview =
                ReportPreview.inStyle(style, designer, draft, request, PreviewContext.Limits.PREVIEW, clock);
        List<String> warnings = new ArrayList<>(preview.warnings());
        if (preview.partial()) {
            warnings.add("only the first " + Show.number(PreviewContext.Limits.PREVIEW.records())
                    + " records are read here, so the order and the totals are those of a part.");
        }
        return new Preview(preview.pages(), preview.pictures(), List.of(), warnings, "");
    }

    private Preview records(Designer designer, Draft draft, String param1, long skip) {
        RecordPreview preview = RecordPreview.of(designer, draft, UnitSearch.tamosSystem(param1), skip, RECORDS, clock);
        return new Preview(
                List.of(),
                List.of(),
                preview.records().stream()
                        .map(record -> new PreviewedRecord(
                                record.place(),
                                record.values().stream()
                                        .map(value -> new PreviewedValue(
                                                value.field().name(),
                                                DefinitionListing.place(value.field()),
                                                value.text(),
                                                value.stored(),
                                                value.faulty()))
                                        .toList(),
                                record.fault()))
                        .toList(),
                preview.warnings(),
                "");
    }
}
