package rapgen.ops.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import rapgen.jdbc.Slice;
import rapgen.ops.api.PrinterRoutes;
import rapgen.ops.api.SpoolContentRoutes;
import rapgen.ops.api.SpoolRoutes;
import rapgen.ops.api.SpoolView;
import rapgen.ops.html.Html;
import rapgen.ops.html.Show;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Role;
import rapgen.problem.RunFailure;
import rapgen.spool.manager.SpoolReader;

/** The spool's list, the page viewer, and the printers. */
@Controller
@Needs(Role.USER)
class SpoolPages {

    private static final int MOST_HITS = 50;

    private final Html html;
    private final SpoolRoutes spool;
    private final SpoolContentRoutes content;
    private final SpoolReader reader;
    private final PrinterRoutes printers;

    SpoolPages(Html html, SpoolRoutes spool, SpoolContentRoutes content, SpoolReader reader, PrinterRoutes printers) {
        this.reader = reader;
        this.html = html;
        this.spool = spool;
        this.content = content;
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
            @RequestHeader(name = "Rapgen-Live", defaultValue = "false") boolean liveParts,
            Caller caller) {
        SpoolView file = spool.get(id, caller);
        long first = Math.max(1, Math.min(page, file.pages()));
        List<SpoolReader.Page> pages = List.of();
        Slice<SpoolReader.Hit> hits = new Slice<>(List.of(), null);
        String fault = "";
        List<String> formats = new ArrayList<>(List.of("pdf", "xlsx", "csv", "text", "jsonl"));
        try {
            if (reader.hasExtract(id)) {
                formats.add("extract");
            }
            // The pages never change, so a browser that only renews the live parts is spared them.
            if (!liveParts) {
                pages = content.pages(id, first + "-" + (first + SpoolViewer.SHEETS - 1), caller)
                        .items();
                hits = text.isBlank() ? hits : content.search(id, text, from, MOST_HITS, caller);
            }
        } catch (RunFailure e) {
            fault = Show.sentence(e.getMessage());
        }
        return html.page(
                "spool/file",
                Map.of(
                        "file",
                        file,
                        "paper",
                        new SpoolViewer(first, pages, text, hits),
                        "fault",
                        fault,
                        "formats",
                        formats,
                        "printers",
                        printers.list().items().stream()
                                .filter(printer -> printer.to() != null)
                                .map(PrinterRoutes.PrinterView::name)
                                .toList(),
                        "mail",
                        printers.list().items().stream()
                                .anyMatch(printer -> printer.name().equals(file.printer())
                                        && String.valueOf(printer.to()).startsWith("mailto:"))));
    }

    @GetMapping("/printers")
    @Needs(Role.OPERATOR)
    ResponseEntity<String> printers() {
        return html.page("spool/printers", Map.of("printers", printers.list().items()));
    }
}
