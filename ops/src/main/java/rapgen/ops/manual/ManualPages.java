package rapgen.ops.manual;

import java.util.Map;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import rapgen.ops.html.Html;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Role;

/** Serves the manual's pages and pictures. */
@Controller
@Needs(Role.USER)
class ManualPages {
    private final Html html;

    ManualPages(Html html) {
        this.html = html;
    }

    @GetMapping("/manual")
    ResponseEntity<String> contents() {
        return html.page("manual/contents", Map.of("chapters", Manual.chapters()));
    }

    @GetMapping("/manual/{file}")
    ResponseEntity<?> file(@PathVariable String file) {
        return file.endsWith(".png")
                ? ResponseEntity.ok().contentType(MediaType.IMAGE_PNG).body(Manual.bytes(file))
                : html.page("manual/chapter", Map.of("title", Manual.title(file), "html", Manual.html(file)));
    }
}
