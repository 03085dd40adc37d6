package rapgen.ops.api;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import rapgen.jdbc.Slice;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Credentials;
import rapgen.ops.users.Grant;
import rapgen.ops.users.Role;
import rapgen.ops.users.User;
import rapgen.ops.users.Users;

/** {@code /api/users}. */
@RestController
@RequestMapping("/api/users")
@Needs(value = Role.ADMINISTRATOR, everywhere = true)
public class UserRoutes {

    private static final Duration LINK_LIFE = Duration.ofMinutes(30);

    private final Users users;
    private final Credentials credentials;
    private final EventStream events;

    /** {@code roles} has spaces between them, as in "operator:63,64 designer". */
    public record UserView(String name, String roles, boolean hasPassword, boolean ofProvider) {
        static UserView of(User user) {
            return new UserView(user.name(), user.roles(), user.hasPassword(), user.ofProvider());
        }
    }

    record UserBody(
            @Nullable String name,
            @Nullable String roles,
            @Nullable String password) {
        @Override
        public String toString() {
            return "a user";
        }
    }

    record LinkView(String path) {}

    UserRoutes(Users users, Credentials credentials, EventStream events) {
        this.events = events;
        this.users = users;
        this.credentials = credentials;
    }

    @GetMapping
    @Operation(summary = "List the users")
    public Slice<UserView> list() {
        return new Slice<>(users.all(), null).map(UserView::of);
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Add a user. Without a password they sign in by tokens and links")
    UserView add(@RequestBody UserBody body, Caller caller) {
        User user = users.add(
                Objects.toString(body.name(), ""),
                Grant.parseAll(Objects.toString(body.roles(), "user")),
                body.password());
        caller.did("added user " + user.name() + " as " + user.roles());
        return UserView.of(user);
    }

    @PostMapping("/{name}/roles")
    @Operation(summary = "Set a user's roles")
    UserView roles(@PathVariable String name, @RequestBody UserBody body, Caller caller) {
        User user = users.setRoles(name, Grant.parseAll(Objects.toString(body.roles(), "")));
        events.rightsChanged();
        caller.did("made user " + user.name() + " " + user.roles());
        return UserView.of(user);
    }

    @PostMapping("/{name}/password")
    @Operation(summary = "Set a user's password, and end their sessions")
    UserView password(@PathVariable String name, @RequestBody UserBody body, Caller caller) {
        User user = users.setPassword(
                name, Objects.toString(body.password(), ""), caller.credential().id());
        events.rightsChanged();
        caller.did("set the password of user " + user.name());
        return UserView.of(user);
    }

    @PostMapping("/{name}/link")
    @Operation(summary = "Make a link that signs a user in, once and within 30 minutes")
    LinkView link(@PathVariable String name, Caller caller) {
        User user = users.get(name);
        caller.did("made a sign-in link for user " + user.name());
        return new LinkView("/signin/link?key="
                + credentials.issue(Credentials.Kind.LINK, user, "", LINK_LIFE).secret());
    }

    @PostMapping("/{name}/remove")
    @Operation(summary = "Remove a user, with their tokens and sessions")
    Slice<UserView> remove(@PathVariable String name, Caller caller) {
        users.remove(name);
        events.rightsChanged();
        caller.did("removed user " + Users.folded(name));
        return list();
    }
}
