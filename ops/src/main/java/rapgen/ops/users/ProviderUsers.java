package rapgen.ops.users;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import rapgen.jdbc.Durability;
import rapgen.problem.Conflict;

/** The users that a provider vouches for. They are known by its issuer and their subject, and never by a name. */
public final class ProviderUsers {
    private static final int LONGEST_STEM = 56;

    private final Durability database;
    private final JdbcClient jdbc;

    /** @param name what the provider calls them, which they may be able to choose */
    public record Identity(String issuer, String subject, String name, List<Grant> grants) {}

    public ProviderUsers(Durability database) {
        this.database = database;
        this.jdbc = database.jdbc();
    }

    /** The user, with the roles that they have now. Someone with none loses their sessions and tokens, and is not let in. */
    public Optional<User> admit(Identity identity) {
        String key = Credentials.digest(identity.issuer() + "\n" + identity.subject());
        if (identity.grants().isEmpty()) {
            database.commit(() -> jdbc.sql(
                            "DELETE FROM credential WHERE user_name IN (SELECT name FROM app_user WHERE provider_identity = ?)")
                    .param(key)
                    .update());
            return Optional.empty();
        }
        String roles = new User("", identity.grants(), false, true).roles();
        try {
            database.commit(() -> jdbc.sql("UPDATE app_user SET roles = ? WHERE provider_identity = ?")
                                    .params(roles, key)
                                    .update()
                            == 1
                    || jdbc.sql("INSERT INTO app_user (name, roles, provider_identity) VALUES (?, ?, ?)")
                                    .params(freeName(identity.name()), roles, key)
                                    .update()
                            == 1);
        } catch (DuplicateKeyException e) {
            throw new Conflict("another sign-in has just taken your name. Sign in again.");
        }
        return jdbc.sql("SELECT * FROM app_user WHERE provider_identity = ?")
                .param(key)
                .query(Users::user)
                .optional();
    }

    private String freeName(String wanted) {
        String plain = Normalizer.normalize(Users.folded(wanted), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^a-z0-9._@-]", "-")
                .replaceFirst("^[^a-z0-9]+", "");
        String stem = plain.isEmpty() ? "user" : plain.substring(0, Math.min(plain.length(), LONGEST_STEM));
        String name = stem;
        for (int number = 2; isTaken(name); number++) {
            name = stem + "-" + number;
        }
        return name;
    }

    /** Jobs and spool files belong to a name, and outlive the user who had it. */
    private boolean isTaken(String name) {
        return jdbc.sql("SELECT EXISTS (SELECT 1 FROM app_user WHERE name = :name)"
                        + " OR EXISTS (SELECT 1 FROM job WHERE started_by = :name)"
                        + " OR EXISTS (SELECT 1 FROM spool_file WHERE owner = :name)")
                .param("name", name)
                .query(Boolean.class)
                .single();
    }
}
