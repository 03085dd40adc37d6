package rapgen.ops.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Renders the templates, which the build has compiled. They escape every value for the place where it stands. */
@Component
public final class Html {

    public static final MediaType TYPE = new MediaType(MediaType.TEXT_HTML, UTF_8);

    private final TemplateEngine engine = TemplateEngine.createPrecompiled(ContentType.Html);
    private final Clock clock;

    Html(Clock clock) {
        this.clock = clock;
    }

    /** Sends the browser on, so that loading the page again does not repeat a form. */
    public static ResponseEntity<String> goTo(String address) {
        return ResponseEntity.status(HttpStatus.SEE_OTHER)
                .header(HttpHeaders.LOCATION, address)
                .build();
    }

    public ResponseEntity<String> page(String template, Map<String, Object> values) {
        return page(HttpStatus.OK, template, values);
    }

    public ResponseEntity<String> page(HttpStatus status, String template, Map<String, Object> values) {
        HttpServletRequest request =
                ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes()).getRequest();
        return ResponseEntity.status(status).contentType(TYPE).body(render(request, template, values));
    }

    public String render(HttpServletRequest request, String template, Map<String, Object> values) {
        Map<String, Object> all = new HashMap<>(values);
        all.put("frame", new Frame(request, clock));
        StringOutput out = new StringOutput();
        engine.render(template + ".jte", all, out);
        return out.toString();
    }
}
