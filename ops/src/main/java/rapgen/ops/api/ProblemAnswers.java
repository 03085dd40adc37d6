package rapgen.ops.api;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.Objects;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.web.firewall.RequestRejectedException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;
import rapgen.ops.html.Html;
import rapgen.ops.signin.SecurityRules;
import rapgen.ops.start.PasswordNeeded;
import rapgen.ops.start.ScreenRuns;
import rapgen.ops.users.Forbidden;
import rapgen.ops.users.PasswordThrottle;
import rapgen.problem.Conflict;
import rapgen.problem.NotFound;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;
import rapgen.scheduler.database.ServerDatabase;
import rapgen.scheduler.queue.QueueFull;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;

/** Turns what goes wrong into a status and a problem detail. */
@RestControllerAdvice
class ProblemAnswers extends ResponseEntityExceptionHandler {
    private static final Logger LOG = LoggerFactory.getLogger(ProblemAnswers.class);
    private static final String RETRY_SECONDS = "5";

    private final Html html;

    ProblemAnswers(Html html) {
        this.html = html;
    }

    /** People who asked for a page get a page. */
    @ExceptionHandler
    ResponseEntity<?> answer(RuntimeException failure, HttpServletRequest request) {
        ResponseEntity<Object> answer = answer(failure);
        return SecurityRules.isForPage(request) ? page(answer, request) : answer;
    }

    @Override
    protected ResponseEntity<Object> createResponseEntity(
            @Nullable Object body, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        ResponseEntity<Object> answer = new ResponseEntity<>(body, headers, status);
        return request instanceof ServletWebRequest web && SecurityRules.isForPage(web.getRequest())
                ? page(answer, web.getRequest())
                : answer;
    }

    private ResponseEntity<Object> page(ResponseEntity<Object> answer, HttpServletRequest request) {
        String detail = answer.getStatusCode().isSameCodeAs(HttpStatus.NOT_FOUND)
                        && !(request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE)
                                instanceof HandlerMethod)
                ? "there is no such page."
                : answer.getBody() instanceof ProblemDetail problem ? Objects.toString(problem.getDetail(), "") : "";
        return ResponseEntity.status(answer.getStatusCode())
                .headers(answer.getHeaders())
                .contentType(Html.TYPE)
                .body(html.render(request, "problem", Map.of("detail", detail)));
    }

    private static ResponseEntity<Object> answer(RuntimeException failure) {
        if (failure instanceof Forbidden) {
            ResponseEntity<Object> answer = problem(HttpStatus.FORBIDDEN, failure.getMessage(), Map.of());
            if (failure instanceof PasswordNeeded locked && answer.getBody() instanceof ProblemDetail detail) {
                detail.setProperty("password", locked.isWrong() ? "wrong" : "needed");
            }
            return answer;
        }
        if (failure instanceof PasswordThrottle.TooSoon wait) {
            return problem(
                    HttpStatus.TOO_MANY_REQUESTS,
                    failure.getMessage(),
                    Map.of(HttpHeaders.RETRY_AFTER, Long.toString(wait.seconds())));
        }
        if (failure instanceof AuthenticationException) {
            return problem(
                    HttpStatus.UNAUTHORIZED,
                    "send a valid token as \"Authorization: Bearer TOKEN\". The administrator's is in admin.token in the var folder.",
                    Map.of(HttpHeaders.WWW_AUTHENTICATE, "Bearer"));
        }
        if (failure instanceof QueueFull || failure instanceof ScreenRuns.Busy) {
            return problem(
                    HttpStatus.TOO_MANY_REQUESTS, failure.getMessage(), Map.of(HttpHeaders.RETRY_AFTER, RETRY_SECONDS));
        }
        if (failure instanceof WrongCall) {
            return problem(
                    failure instanceof NotFound ? HttpStatus.NOT_FOUND : HttpStatus.BAD_REQUEST,
                    failure.getMessage(),
                    Map.of());
        }
        if (failure instanceof RunFailure) {
            return problem(
                    failure instanceof Conflict ? HttpStatus.CONFLICT : HttpStatus.INTERNAL_SERVER_ERROR,
                    failure.getMessage(),
                    Map.of());
        }
        if (failure instanceof InvalidParameterException unreadable) {
            return unreadable.getErrorCode() == HttpStatus.CONTENT_TOO_LARGE.value()
                    ? problem(HttpStatus.CONTENT_TOO_LARGE, "a form may have at most 3 MB.", Map.of())
                    : problem(
                            HttpStatus.BAD_REQUEST,
                            "the query or the form cannot be read. Send at most 2,000 parameters, URL-encoded in UTF-8.",
                            Map.of());
        }
        if (failure instanceof RequestRejectedException) {
            return problem(
                    HttpStatus.BAD_REQUEST,
                    "a header or the name of a parameter holds a NUL or another control character. Remove it.",
                    Map.of());
        }
        if (ServerDatabase.refusedValue(failure)) {
            LOG.warn("The database refused a value of a request: {}", failure.getMessage());
            return problem(
                    HttpStatus.BAD_REQUEST,
                    "the server's database refuses a value in this request, as too long or out of range. Change it.",
                    Map.of());
        }
        if (ServerDatabase.isCauseOf(failure)) {
            LOG.warn("A request failed in the database: {}", failure.getMessage());
            return problem(
                    HttpStatus.SERVICE_UNAVAILABLE,
                    "the server cannot use its database just now. Try again shortly.",
                    Map.of(HttpHeaders.RETRY_AFTER, RETRY_SECONDS));
        }
        LOG.error("A request met a fault in rapgen.", failure);
        return problem(
                HttpStatus.INTERNAL_SERVER_ERROR,
                "a fault in rapgen itself. The server's log has the details.",
                Map.of());
    }

    @Override
    protected ResponseEntity<Object> handleHttpMessageNotReadable(
            HttpMessageNotReadableException failure, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        Throwable cause = failure.getCause();
        if (cause instanceof StreamConstraintsException
                || (cause != null && cause.getCause() instanceof StreamConstraintsException)) {
            return problem(HttpStatus.CONTENT_TOO_LARGE, "a request's body may have at most 64 KB.", Map.of());
        }
        if (cause instanceof UnrecognizedPropertyException unknown) {
            return problem(
                    HttpStatus.BAD_REQUEST,
                    "unknown key " + Wording.quote(unknown.getPropertyName()) + "."
                            + Wording.suggest(
                                    unknown.getPropertyName(),
                                    unknown.getKnownPropertyIds().stream()
                                            .map(Object::toString)
                                            .sorted()
                                            .toList()),
                    Map.of());
        }
        String key = cause instanceof JacksonException json && !json.getPath().isEmpty()
                ? json.getPath().get(0).getPropertyName()
                : null;
        return problem(
                HttpStatus.BAD_REQUEST,
                key == null
                        ? "the body must be one JSON object."
                        : "the value of " + Wording.quote(key) + " is of the wrong type.",
                Map.of());
    }

    private static ResponseEntity<Object> problem(
            HttpStatus status, @Nullable String detail, Map<String, String> headers) {
        return ResponseEntity.status(status)
                .headers(all -> all.setAll(headers))
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(ProblemDetail.forStatusAndDetail(status, detail));
    }
}
