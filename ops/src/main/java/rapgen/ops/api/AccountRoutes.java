package rapgen.ops.api;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import rapgen.jdbc.Slice;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Credentials;
import rapgen.ops.users.Forbidden;
import rapgen.ops.users.PasswordThrottle;
import rapgen.ops.users.Role;
import rapgen.ops.users.User;
import rapgen.ops.users.Users;
import rapgen.problem.NotFound;

/** {@code /api/account} and {@code /api/tokens}: what users manage for themselves, and administrators for all. */
@RestController
@Needs(Role.USER)
public class AccountRoutes {

    private final Users users;
    private final Credentials credentials;
    private final EventStream events;
    private final PasswordThrottle throttle;

    /** {@code token} is there only in the answer that makes it. */
    public record TokenView(
            long id,
            String user,
            String label,
            @Nullable Instant createdAt,
            @Nullable String token) {}

    record TokenBody(@Nullable String user, @Nullable String label) {}

    record PasswordBody(@Nullable String old, @Nullable String password) {
        @Override
        public String toString() {
            return "a change of password";
        }
    }

    AccountRoutes(Users users, Credentials credentials, PasswordThrottle throttle, EventStream events) {
        this.events = events;
        this.users = users;
        this.credentials = credentials;
        this.throttle = throttle;
    }

    @GetMapping("/api/account")
    @Operation(summary = "Show who is signed in")
    UserRoutes.UserView account(Caller caller) {
        return UserRoutes.UserView.of(caller.user());
    }

    @PostMapping("/api/account/password")
    @Operation(summary = "Change one's own password, and end one's other sessions")
    UserRoutes.UserView password(@RequestBody PasswordBody body, Caller caller) {
        String name = caller.name();
        if (caller.user().hasPassword()
                && !throttle.attempt(
                        "user " + name, name, () -> users.hasPassword(name, Objects.toString(body.old(), "")))) {
            throw new Forbidden("that is not your present password.");
        }
        User user = users.setPassword(
                name, Objects.toString(body.password(), ""), caller.credential().id());
        events.rightsChanged();
        caller.did("changed their password");
        return UserRoutes.UserView.of(user);
    }

    @GetMapping("/api/tokens")
    @Operation(summary = "List one's own API tokens; an administrator sees all")
    public Slice<TokenView> tokens(Caller caller) {
        return new Slice<>(
                credentials.tokens().stream()
                        .filter(token -> manages(caller, token.user()))
                        .map(token -> new TokenView(token.id(), token.user(), token.label(), token.createdAt(), null))
                        .toList(),
                null);
    }

    @PostMapping("/api/tokens")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Make an API token. It is shown this once")
    TokenView issue(@RequestBody TokenBody body, Caller caller) {
        String name = body.user() == null ? caller.name() : Users.folded(body.user());
        if (!manages(caller, name)) {
            throw new Forbidden("only an administrator can make a token for someone else.");
        }
        String label = Objects.toString(body.label(), "");
        Credentials.Issued issued = credentials.issue(Credentials.Kind.TOKEN, users.get(name), label, null);
        caller.did("made token " + issued.id() + " for user " + name);
        return new TokenView(issued.id(), name, label, null, issued.secret());
    }

    @PostMapping("/api/tokens/{id}/revoke")
    @Operation(summary = "Revoke an API token")
    Slice<TokenView> revoke(@PathVariable long id, Caller caller) {
        if (tokens(caller).items().stream().noneMatch(token -> token.id() == id) || !credentials.revoke(id)) {
            throw new NotFound("you have no token " + id + ".");
        }
        events.rightsChanged();
        caller.did("revoked token " + id);
        return tokens(caller);
    }

    private static boolean manages(Caller caller, String name) {
        return caller.name().equals(name) || caller.user().hasEverywhere(Role.ADMINISTRATOR);
    }
}
