package rapgen.ops.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import rapgen.config.code.FunctionCode;
import rapgen.jdbc.Slice;
import rapgen.ops.api.PrinterRoutes;
import rapgen.ops.api.SpoolRoutes;
import rapgen.ops.api.SpoolView;
import rapgen.ops.html.Html;
import rapgen.ops.html.Show;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Role;
import rapgen.problem.RunFailure;
import rapgen.spool.manager.SpoolReader;
import rapgen.spool.page.PageRange;

/** The spool's list, the page viewer, and the printers. */
@Controller
@Needs(Role.USER)
class SpoolPages {

    private static final int MOST_HITS = 50;
    private static final Slice<SpoolReader.Hit> NO_HITS = new Slice<>(List.of(), null);

    private final Html html;
    private final SpoolRoutes spool;

    private final SpoolReader reader;
    private final PrinterRoutes printers;

    SpoolPages(Html html, SpoolRoutes spool, SpoolReader reader, PrinterRoutes printers) {
        this.reader = reader;
        this.html = html;
        this.spool = spool;

        this.printers = printers;
    }

    @GetMapping("/spool")
    ResponseEntity<String> list(
            @RequestParam(defaultValue = "") String state,
            @RequestParam(defaultValue = "") String delivery,
            @RequestParam(defaultValue = "") String printer,
            @RequestParam(defaultValue = "") String owner,
            @RequestParam(defaultValue = "") String report,
            @RequestParam(defaultValue = "") String from,
            @RequestParam(defaultValue = "") String to,
            @RequestParam(required = false) @Nullable Long job,
            @RequestParam(required = false) @Nullable Long partsOf,
            @RequestParam(defaultValue = JobPages.NEWEST) long after,
            Caller caller) {
        return html.page(
                "spool/list",
                Map.of(
                        "files",
                        spool.list(
                                state,
                                delivery,
                                printer.strip(),
                                null,
                                owner.strip(),
                                "",
                                report,
                                from,
                                to,
                                job,
                                partsOf,
                                JobPages.ROWS,
                                after,
                                caller)));
    }

    @GetMapping("/spool/{id}")
    ResponseEntity<String> show(
            @PathVariable long id,
            @RequestParam(defaultValue = "1") long page,
            @RequestParam(defaultValue = "") String text,
            @RequestParam(defaultValue = "1") long from,
            @RequestParam(defaultValue = "") String view,
            @RequestHeader(name = "Rapgen-Live", defaultValue = "false") boolean liveParts,
            Caller caller) {
        SpoolView file = spool.get(id, caller);
        SpoolViewer paper = new SpoolViewer(false, false, file.pages(), 1, List.of(), text, NO_HITS);
        String fault = "";
        List<String> formats = new ArrayList<>(List.of("pdf", "html", "xlsx", "csv", "text", "jsonl"));
        try {
            if (reader.hasExtract(id)) {
                formats.add("extract");
            }
            // The pages never change, so a browser that only renews the live parts is spared them.
            if (!liveParts) {
                paper = viewer(id, view.equals("text"), page, text, from);
            }
        } catch (RunFailure e) {
            fault = Show.sentence(e.getMessage());
        }
        List<PrinterRoutes.PrinterView> offered = printers.openTo(
                file.code().isEmpty()
                        ? null
                        : Set.of(FunctionCode.parse(file.code()).system()));
        return html.page(
                "spool/file",
                Map.of(
                        "file",
                        file,
                        "paper",
                        paper,
                        "fault",
                        fault,
                        "formats",
                        formats,
                        "printers",
                        offered.stream()
                                .filter(printer -> printer.to() != null)
                                .map(PrinterRoutes.PrinterView::name)
                                .toList(),
                        "mail",
                        offered.stream()
                                .anyMatch(printer -> printer.name().equals(file.printer())
                                        && String.valueOf(printer.to()).startsWith("mailto:"))));
    }

    /** The text is shown without a look at the style, so that it can be read whatever is wrong with that. */
    private SpoolViewer viewer(long id, boolean asText, long page, String wanted, long from) {
        boolean typeset = asText || reader.isTypeset(id);
        boolean pictures = typeset && !asText;
        SpoolReader.View view = pictures ? SpoolReader.View.PDF : SpoolReader.View.TEXT;
        long count = reader.count(id, view);
        long first = Math.max(1, Math.min(page, count));
        return new SpoolViewer(
                typeset,
                pictures,
                count,
                first,
                reader.lines(id, view, new PageRange(first, first + SpoolViewer.SHEETS - 1)),
                wanted,
                wanted.isBlank() ? NO_HITS : reader.search(id, view, wanted, from, MOST_HITS));
    }

    @GetMapping("/printers")
    @Needs(Role.OPERATOR)
    ResponseEntity<String> printers(Caller caller) {
        return html.page(
                "spool/printers", Map.of("printers", printers.list(caller).items()));
    }
}
