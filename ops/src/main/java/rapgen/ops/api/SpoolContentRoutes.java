package rapgen.ops.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import rapgen.config.printer.Form;
import rapgen.config.printer.PaperSize;
import rapgen.jdbc.Slice;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Role;
import rapgen.problem.WrongCall;
import rapgen.spool.html.HtmlOutput;
import rapgen.spool.manager.SpoolReader;
import rapgen.spool.output.OutputFormat;
import rapgen.spool.page.PageRange;

/** {@code /api/spool/{id}}: what is in a spool file. */
@RestController
@RequestMapping("/api/spool/{id}")
@Needs(Role.USER)
public class SpoolContentRoutes {
    private static final String WARNING = "Rapgen-Warning";

    private final SpoolAccess access;
    private final SpoolReader reader;

    /** The parameters of the query. */
    record Wanted(
            @Nullable String format,
            @Nullable String pages,
            @Nullable String printer,
            @Nullable String form,
            @Nullable String paper,
            @Nullable String style) {
        SpoolReader.View view() {
            try {
                return new SpoolReader.View(
                        given(format).map(OutputFormat::parse).orElse(OutputFormat.TEXT),
                        given(pages).map(PageRange::parse).orElse(PageRange.ALL),
                        given(printer).orElse(null),
                        given(form).map(Form::parse).orElse(null),
                        given(paper).map(PaperSize::parse).orElse(null),
                        given(style).orElse(null));
            } catch (IllegalArgumentException e) {
                throw new WrongCall(String.valueOf(e.getMessage()));
            }
        }

        private static Optional<String> given(@Nullable String text) {
            return Optional.ofNullable(text).filter(value -> !value.isEmpty());
        }
    }

    SpoolContentRoutes(SpoolReader reader, SpoolAccess access) {
        this.access = access;
        this.reader = reader;
    }

    @GetMapping("/content")
    @Operation(summary = "Download a spool file, in any format and style, and on any form")
    void content(@PathVariable long id, @ParameterObject Wanted wanted, HttpServletResponse response, Caller caller)
            throws IOException {
        access.requireVisible(id, caller);
        SpoolReader.View view = wanted.view();
        reader.write(id, view, (fileName, warnings) -> {
            response.setContentType(view.format().mediaType());
            if (view.format() == OutputFormat.HTML) {
                response.setHeader("Content-Security-Policy", HtmlOutput.CONTENT_POLICY + "; frame-ancestors 'none'");
            }
            ContentDisposition.Builder inline = ContentDisposition.inline();
            response.setHeader(
                    HttpHeaders.CONTENT_DISPOSITION,
                    (fileName.matches("\\p{ASCII}*") ? inline.filename(fileName) : inline.filename(fileName, UTF_8))
                            .build()
                            .toString());
            warnings.forEach(warning -> response.addHeader(WARNING, warning.replaceAll("[^ -~]", "?")));
            return response.getOutputStream();
        });
    }

    @GetMapping("/warnings")
    @Operation(summary = "List what a format cannot show of a spool file")
    Slice<String> warnings(@PathVariable long id, @ParameterObject Wanted wanted, Caller caller) {
        access.requireVisible(id, caller);
        return new Slice<>(reader.warnings(id, wanted.view()), null);
    }

    @GetMapping("/picture")
    @Operation(summary = "Give a typeset page as a PNG")
    ResponseEntity<byte[]> picture(
            @PathVariable long id,
            @RequestParam(defaultValue = "1") long page,
            @RequestParam(defaultValue = "") String style,
            Caller caller) {
        access.requireVisible(id, caller);
        return ResponseEntity.ok().contentType(MediaType.IMAGE_PNG).body(reader.picture(id, paged("pdf", style), page));
    }

    @GetMapping("/search")
    @Operation(summary = "Find text on the pages")
    Slice<SpoolReader.Hit> search(
            @PathVariable long id,
            @RequestParam(defaultValue = "") String text,
            @RequestParam(defaultValue = "1") long from,
            @RequestParam(defaultValue = "100") int limit,
            @RequestParam(defaultValue = "") String format,
            @RequestParam(defaultValue = "") String style,
            Caller caller) {
        access.requireVisible(id, caller);
        return reader.search(id, paged(format, style), text, from, limit);
    }

    @GetMapping("/pages")
    @Operation(summary = "Give pages as lines")
    Slice<SpoolReader.Page> pages(
            @PathVariable long id,
            @RequestParam(defaultValue = "1") String pages,
            @RequestParam(defaultValue = "") String format,
            @RequestParam(defaultValue = "") String style,
            Caller caller) {
        access.requireVisible(id, caller);
        return new Slice<>(reader.lines(id, paged(format, style), PageRange.parse(pages)), null);
    }

    private static SpoolReader.View paged(String format, String style) {
        SpoolReader.View view = new Wanted(format, null, null, null, null, style).view();
        if (!view.format().hasPages()) {
            throw new WrongCall("the format " + view.format() + " has no pages. Ask for those of text or pdf.");
        }
        return view;
    }
}
