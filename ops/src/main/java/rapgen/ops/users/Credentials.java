package rapgen.ops.users;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.sql.Types;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.jdbc.support.KeyHolder;
import rapgen.disk.Disk;
import rapgen.jdbc.Columns;
import rapgen.jdbc.Durability;
import rapgen.problem.RunFailure;
import rapgen.problem.WrongCall;

/** The secrets that stand for a user. The database holds only their digests, so every node of a cluster knows them. */
public final class Credentials {

    private static final int RANDOM_BYTES = 32;
    private static final int LONGEST_LABEL = 100;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Durability database;
    private final JdbcClient jdbc;
    private final Clock clock;

    /** What a secret is for. */
    public enum Kind {
        /** The administrator's token in the var folder. */
        FILE,
        TOKEN,
        SESSION,
        LINK
    }

    /** An API token, without its secret. */
    public record Token(long id, String user, String label, Instant createdAt) {}

    /** A new credential. This is the only time that its secret is known. */
    public record Issued(long id, String secret) {}

    /** A credential that is valid, and whose it is. */
    public record Holder(long id, Kind kind, User user, String unlocked) {}

    public Credentials(Durability database, Clock clock) {
        this.database = database;
        this.jdbc = database.jdbc();
        this.clock = clock;
    }

    /** Makes the token in a file the administrator's. If the file is missing it gets a new one, and the old is void. */
    public void installAdministrator(Path file) {
        database.commit(() -> {
            // The lock lets nodes that start together agree on one token.
            jdbc.sql("SELECT name FROM app_user WHERE name = ? FOR UPDATE")
                    .param(Users.ADMIN)
                    .query(row -> {});
            String secret = secretIn(file);
            if (holderOf(secret, Kind.FILE).isEmpty()) {
                jdbc.sql("DELETE FROM credential WHERE kind = 'FILE'").update();
                insert(secret, Kind.FILE, Users.ADMIN, "admin.token", null);
            }
            return secret;
        });
    }

    private static String secretIn(Path file) {
        try {
            if (!Files.exists(file) || Files.readString(file).isBlank()) {
                // A temporary file is readable by its owner alone from the start.
                Path fresh = Files.createTempFile(requireNonNull(file.getParent()), "admin.token", ".new");
                Files.writeString(fresh, secret() + "\n");
                Disk.force(fresh);
                Files.move(fresh, file, StandardCopyOption.ATOMIC_MOVE);
            }
            return Files.readString(file).strip();
        } catch (IOException e) {
            throw RunFailure.of("cannot use " + file, e);
        }
    }

    /** A null life has no end. */
    public Issued issue(Kind kind, User user, String label, @Nullable Duration life) {
        if (label.length() > LONGEST_LABEL || label.chars().anyMatch(Character::isISOControl)) {
            throw new WrongCall("a token's label is one line of at most " + LONGEST_LABEL + " characters.");
        }
        String secret = secret();
        return new Issued(
                database.commit(() -> {
                    jdbc.sql("DELETE FROM credential WHERE expires_at < ?")
                            .param(Columns.time(clock.instant()))
                            .update();
                    return insert(secret, kind, user.name(), label, life);
                }),
                secret);
    }

    public Optional<Holder> holderOf(String secret, Kind... kinds) {
        return holder("c.digest", digest(secret))
                .filter(holder -> List.of(kinds).contains(holder.kind()));
    }

    public Optional<Holder> holderOf(long id) {
        return holder("c.id", id);
    }

    public List<Token> tokens() {
        return jdbc.sql("SELECT * FROM credential WHERE kind = 'TOKEN' ORDER BY id")
                .query((row, number) -> new Token(
                        row.getLong("id"),
                        row.getString("user_name"),
                        row.getString("label"),
                        Columns.instant(row, "created_at")))
                .list();
    }

    /** False if it was gone already. */
    public boolean revoke(long id) {
        return database.commit(() -> jdbc.sql("DELETE FROM credential WHERE id = ?")
                        .param(id)
                        .update())
                == 1;
    }

    public void noteUnlocked(long session, String digest) {
        jdbc.sql("UPDATE credential SET unlocked = unlocked || ? WHERE id = ?")
                .params(digest + " ", session)
                .update();
    }

    public static String digest(String text) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private Optional<Holder> holder(String column, Object value) {
        return jdbc.sql(
                        "SELECT c.id, c.kind, c.unlocked, u.* FROM credential c JOIN app_user u ON u.name = c.user_name WHERE "
                                + column + " = ? AND (c.expires_at IS NULL OR c.expires_at > ?)")
                .params(value, Columns.time(clock.instant()))
                .query((row, number) -> new Holder(
                        row.getLong("id"),
                        Kind.valueOf(row.getString("kind")),
                        Users.user(row, number),
                        row.getString("unlocked")))
                .optional();
    }

    private long insert(String secret, Kind kind, String user, String label, @Nullable Duration life) {
        KeyHolder key = new GeneratedKeyHolder();
        jdbc.sql(
                        "INSERT INTO credential (digest, kind, user_name, label, created_at, expires_at) VALUES (:digest, :kind, :user, :label, :now, :end)")
                .param("digest", digest(secret))
                .param("kind", kind.name())
                .param("user", user)
                .param("label", label)
                .param("now", Columns.time(clock.instant()))
                .param(
                        "end",
                        life == null ? null : Columns.time(clock.instant().plus(life)),
                        Types.TIMESTAMP_WITH_TIMEZONE)
                .update(key, "id");
        return requireNonNull(key.getKey()).longValue();
    }

    public static String secret() {
        byte[] random = new byte[RANDOM_BYTES];
        RANDOM.nextBytes(random);
        return HexFormat.of().formatHex(random);
    }
}
