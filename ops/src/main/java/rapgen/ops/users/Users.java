package rapgen.ops.users;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import rapgen.config.password.PasswordHash;
import rapgen.jdbc.Durability;
import rapgen.problem.Conflict;
import rapgen.problem.NotFound;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** The table of users. */
public final class Users {

    /** The user whose token is in the var folder. It is always there and always an administrator, so no one is locked out. */
    public static final String ADMIN = "admin";

    private static final int SHORTEST_PASSWORD = 8;

    private final Durability database;
    private final JdbcClient jdbc;

    public Users(Durability database) {
        this.database = database;
        this.jdbc = database.jdbc();
    }

    public List<User> all() {
        return jdbc.sql("SELECT * FROM app_user ORDER BY name")
                .query(Users::user)
                .list();
    }

    public User get(String name) {
        return jdbc.sql("SELECT * FROM app_user WHERE name = ?")
                .param(folded(name))
                .query(Users::user)
                .optional()
                .orElseThrow(() -> new NotFound("there is no user " + Wording.quote(name) + "."));
    }

    public User add(String name, List<Grant> grants, @Nullable String password) {
        // No spaces, so that no user can be taken for "schedule NAME".
        if (!folded(name).matches("[a-z0-9][a-z0-9._@-]{0,63}")) {
            throw new WrongCall("a user's name has 1 to 64 letters a-z, digits and . _ @ -");
        }
        String hash = password == null ? null : hash(password);
        try {
            database.commit(() -> jdbc.sql("INSERT INTO app_user (name, roles, password_hash) VALUES (?, ?, ?)")
                    .params(folded(name), new User(name, grants, false).roles())
                    .param(hash)
                    .update());
        } catch (DuplicateKeyException e) {
            throw new Conflict("there is already a user " + folded(name) + ".");
        }
        return get(name);
    }

    public User setRoles(String name, List<Grant> grants) {
        String known = other(local(name, "gets their roles from their groups there"), "keeps its role");
        database.commit(() -> jdbc.sql("UPDATE app_user SET roles = ? WHERE name = ?")
                .params(new User(name, grants, false).roles(), known)
                .update());
        return get(name);
    }

    /** Also ends the user's sessions and links, but for one that is to be kept. */
    public User setPassword(String name, String password, long keptCredential) {
        String known = local(name, "can have no password here");
        String hash = hash(password);
        database.commit(() -> {
            jdbc.sql("DELETE FROM credential WHERE user_name = ? AND kind IN ('SESSION', 'LINK') AND id <> ?")
                    .params(known, keptCredential)
                    .update();
            return jdbc.sql("UPDATE app_user SET password_hash = ? WHERE name = ?")
                    .params(hash, known)
                    .update();
        });
        return get(name);
    }

    public void remove(String name) {
        String known = other(name, "cannot be removed");
        database.commit(() ->
                jdbc.sql("DELETE FROM app_user WHERE name = ?").param(known).update());
    }

    /** It takes as long for a name that is unknown, so that the time does not tell which names there are. */
    public boolean hasPassword(String name, String password) {
        Optional<String> hash = jdbc.sql(
                        "SELECT password_hash FROM app_user WHERE name = ? AND password_hash IS NOT NULL")
                .param(folded(name))
                .query(String.class)
                .optional();
        return new PasswordHash(hash.orElse("$2a$10$" + ".".repeat(53))).matches(password) && hash.isPresent();
    }

    public static String folded(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replaceAll("\\p{Cc}", "?");
    }

    static User user(ResultSet row, int number) throws SQLException {
        return new User(
                row.getString("name"),
                Grant.parseAll(row.getString("roles")),
                row.getString("password_hash") != null,
                row.getString("provider_identity") != null);
    }

    private String local(String name, String rule) {
        User user = get(name);
        if (user.ofProvider()) {
            throw new Conflict(user.name() + " signs in at the provider, and " + rule + ".");
        }
        return user.name();
    }

    private String other(String name, String rule) {
        String known = get(name).name();
        if (known.equals(ADMIN)) {
            throw new Conflict("the user admin " + rule + ": its token in the var folder is the way back in.");
        }
        return known;
    }

    private static String hash(String password) {
        if (password.length() < SHORTEST_PASSWORD) {
            throw new WrongCall("a user's password has at least " + SHORTEST_PASSWORD + " characters.");
        }
        return PasswordHash.of(password).hash();
    }
}
