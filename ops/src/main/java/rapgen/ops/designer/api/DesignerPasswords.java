package rapgen.ops.designer.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import rapgen.config.password.PasswordHash;
import rapgen.designer.editing.Passwords;
import rapgen.ops.signin.Caller;
import rapgen.ops.users.Credentials;
import rapgen.ops.users.PasswordThrottle;
import rapgen.problem.WrongCall;

/** The passwords that a designer sends as {@code passwords}. A browser's session remembers them, for designing only. */
@RestControllerAdvice
@Order(Ordered.HIGHEST_PRECEDENCE)
class DesignerPasswords {

    private static final int MOST_PASSWORDS = 10;
    private static final String WRONG = DesignerPasswords.class.getName() + ".wrong";

    private final PasswordThrottle throttle;
    private final Credentials credentials;
    private final HttpServletRequest request;

    DesignerPasswords(PasswordThrottle throttle, Credentials credentials, HttpServletRequest request) {
        this.throttle = throttle;
        this.credentials = credentials;
        this.request = request;
    }

    Passwords of(Caller caller) {
        List<String> given = Stream.concat(
                        Stream.ofNullable(request.getParameterValues("passwords"))
                                .flatMap(Arrays::stream),
                        // For a request whose body is a file. Its address would be logged on the way.
                        Collections.list(request.getHeaders("Rapgen-Password")).stream()
                                .map(header -> new String(header.getBytes(ISO_8859_1), UTF_8)))
                .toList();
        if (given.size() > MOST_PASSWORDS) {
            throw new WrongCall("give at most " + MOST_PASSWORDS + " passwords.");
        }
        Set<String> fitted = new HashSet<>();
        return new Passwords(
                hash -> caller.credential().unlocked().contains(token(hash)) || tryEach(caller, hash, given, fitted),
                !given.isEmpty());
    }

    void remember(Caller caller, PasswordHash hash) {
        if (caller.credential().kind() == Credentials.Kind.SESSION
                && !caller.credential().unlocked().contains(token(hash))) {
            credentials.noteUnlocked(caller.credential().id(), token(hash));
        }
    }

    @ExceptionHandler
    ResponseEntity<ProblemDetail> askFor(Passwords.Needed needed) {
        ProblemDetail detail = ProblemDetail.forStatusAndDetail(HttpStatus.FORBIDDEN, needed.getMessage());
        detail.setProperty("password", request.getAttribute(WRONG) == null ? "needed" : "wrong");
        return ResponseEntity.status(HttpStatus.FORBIDDEN)
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(detail);
    }

    /** Each password is a guess of its own, so that several at once gain nothing. The last one given is tried first. */
    private boolean tryEach(Caller caller, PasswordHash hash, List<String> given, Set<String> fitted) {
        for (int i = given.size() - 1; i >= 0; i--) {
            String password = given.get(i);
            if (throttle.attempt(
                    "user " + caller.name(), List.of(hash.hash()).toString(), () -> hash.matches(password))) {
                fitted.add(password);
                remember(caller, hash);
                return true;
            }
        }
        if (!given.isEmpty() && !fitted.contains(given.get(given.size() - 1))) {
            request.setAttribute(WRONG, true);
            caller.did("gave a wrong password for a definition");
        }
        return false;
    }

    private static String token(PasswordHash hash) {
        return Credentials.digest("design " + hash.hash());
    }
}
