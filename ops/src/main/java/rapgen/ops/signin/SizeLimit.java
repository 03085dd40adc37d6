package rapgen.ops.signin;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Refuses a body that says it is too large, before anything reads it. The parsers hold one that does not say. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 10)
class SizeLimit extends OncePerRequestFilter {

    static final int LARGEST = 3 << 20;

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        // A data file is streamed to disk, by a route that has a limit of its own.
        boolean dataFile =
                request.getMethod().equals("PUT") && request.getRequestURI().startsWith("/api/data/");
        if (dataFile || (request.getContentLengthLong() <= LARGEST && !isTooLargeForm(request))) {
            chain.doFilter(request, response);
            return;
        }
        response.setStatus(HttpStatus.CONTENT_TOO_LARGE.value());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.getOutputStream()
                .print(
                        "{\"status\":413,\"title\":\"Content Too Large\",\"detail\":\"a form may have at most 3 MB, and JSON at most 64 KB.\"}");
    }

    /** A form in chunks does not say its size. It is read here, since the filters that would read it next cannot answer. */
    private static boolean isTooLargeForm(HttpServletRequest request) {
        try {
            if (request.getContentLengthLong() < 0 && request.getMethod().equals("POST")) {
                request.getParameterMap();
            }
            return false;
        } catch (InvalidParameterException e) {
            return e.getErrorCode() == HttpStatus.CONTENT_TOO_LARGE.value();
        }
    }
}
