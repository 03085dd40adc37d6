package rapgen.ops.server;

import java.io.IOException;
import java.io.Writer;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;

/** Words the refusal of a request that Tomcat cannot read, and that therefore reaches no filter and no route. */
@Component
class EarlyRefusals implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
    @Override
    public void customize(TomcatServletWebServerFactory factory) {
        // The valve that is added last reports first.
        factory.addContextCustomizers(
                context -> context.getParent().getPipeline().addValve(new ProblemValve()));
    }

    private static final class ProblemValve extends ErrorReportValve {
        @Override
        protected void report(Request request, Response response, @Nullable Throwable cause) {
            if (response.getStatus() != HttpStatus.BAD_REQUEST.value()
                    || response.getContentWritten() > 0
                    || !response.setErrorReported()) {
                return;
            }
            boolean tooLarge =
                    cause != null && String.valueOf(cause.getMessage()).contains("too large");
            HttpStatus status = tooLarge ? HttpStatus.REQUEST_HEADER_FIELDS_TOO_LARGE : HttpStatus.BAD_REQUEST;
            response.setStatus(status.value());
            response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
            try {
                Writer out = response.getReporter();
                if (out != null) {
                    out.write("{\"status\":" + status.value() + ",\"title\":\"" + status.getReasonPhrase()
                            + "\",\"detail\":\""
                            + (tooLarge
                                    ? "a request's address and headers may have 16 KB together. Shorten the address,"
                                            + " or clear this site's cookies."
                                    : "the request's address or a header cannot be read. URL-encode the address, and"
                                            + " remove control characters.")
                            + "\"}");
                    response.finishResponse();
                }
            } catch (IOException | IllegalStateException gone) {
                // Nobody is left to tell.
            }
        }
    }
}
