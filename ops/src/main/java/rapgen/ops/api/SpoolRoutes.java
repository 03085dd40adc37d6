package rapgen.ops.api;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import rapgen.config.problem.Wording;
import rapgen.config.problem.WrongCall;
import rapgen.spool.file.SpoolFile;
import rapgen.spool.output.OutputFormat;
import rapgen.spool.page.PageRange;
import rapgen.spool.store.Slice;
import rapgen.spool.store.SpoolEntry;
import rapgen.spool.store.SpoolStore;

/** {@code /api/spool}. */
@RestController
@RequestMapping("/api/spool")
class SpoolRoutes {
    private final SpoolStore spool;

    record SpoolView(
            long id,
            long jobId,
            String code,
            String title,
            String state,
            String printer,
            String form,
            long pages,
            int copies,
            long bytes,
            String createdAt) {
        static SpoolView of(SpoolEntry entry) {
            return new SpoolView(
                    entry.id(),
                    entry.jobId(),
                    entry.code(),
                    entry.title(),
                    entry.state().toString(),
                    entry.printer().name(),
                    entry.printer().form().toString(),
                    entry.pages(),
                    entry.copies(),
                    entry.bytes(),
                    Times.text(entry.createdAt()));
        }
    }

    SpoolRoutes(SpoolStore spool) {
        this.spool = spool;
    }

    @GetMapping
    Slice<SpoolView> list(
            @RequestParam(defaultValue = "100") int limit,
            @RequestParam(defaultValue = "" + Long.MAX_VALUE) long after) {
        return spool.list(limit, after).map(SpoolView::of);
    }

    @GetMapping("/{id}")
    SpoolView get(@PathVariable long id) {
        return SpoolView.of(spool.get(id));
    }

    @GetMapping("/{id}/content")
    void content(
            @PathVariable long id,
            @RequestParam(defaultValue = "text") String format,
            @RequestParam(defaultValue = "1-") String pages,
            HttpServletResponse response)
            throws IOException {
        SpoolEntry entry = spool.get(id);
        OutputFormat output = OutputFormat.parse(format);
        PageRange range = PageRange.parse(pages);
        output.requireSupportFor(range);
        if (range.first() > Math.max(1, entry.pages())) {
            throw new WrongCall("spool file " + id + " has only " + Wording.count(entry.pages(), "page") + ".");
        }
        try (SpoolFile file = spool.open(entry)) {
            // Once the answer has begun, its status can no longer tell of damage.
            file.verify();
            response.setContentType(output.mediaType());
            response.setHeader(
                    HttpHeaders.CONTENT_DISPOSITION,
                    "inline; filename=\"" + entry.code() + "-" + id + "." + output.extension() + "\"");
            output.write(file, entry.printer().form(), range, response.getOutputStream());
        }
    }
}
