package rapgen.ops.signin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import rapgen.spool.file.Disk;
import rapgen.spool.store.Durability;

/** API tokens. The database holds only their digests. */
public final class Tokens {
    private static final String ADMINISTRATOR = "admin";
    private static final String FILE_TOKEN = "admin.token";
    private static final int RANDOM_BYTES = 32;

    private final Durability database;

    public Tokens(Durability database) {
        this.database = database;
    }

    /** Makes the token in a file the administrator's. If the file is missing it gets a new one, and the old is void. */
    public void installAdministrator(Path file) throws IOException {
        if (!Files.exists(file) || Files.readString(file).isBlank()) {
            byte[] random = new byte[RANDOM_BYTES];
            new SecureRandom().nextBytes(random);
            // A temporary file is readable by its owner alone from the start.
            Path fresh = Files.createTempFile(requireNonNull(file.getParent()), FILE_TOKEN, ".new");
            Files.writeString(fresh, HexFormat.of().formatHex(random) + "\n");
            Disk.force(fresh);
            Files.move(fresh, file, StandardCopyOption.ATOMIC_MOVE);
        }
        String digest = digest(Files.readString(file).strip());
        database.commit(() -> {
            database.jdbc()
                    .sql("DELETE FROM api_token WHERE name = ?")
                    .param(FILE_TOKEN)
                    .update();
            return database.jdbc()
                    .sql("INSERT INTO api_token (name, digest, user_name) VALUES (?, ?, ?)")
                    .params(FILE_TOKEN, digest, ADMINISTRATOR)
                    .update();
        });
    }

    Optional<String> userOf(String token) {
        return database.jdbc()
                .sql("SELECT user_name FROM api_token WHERE digest = ?")
                .param(digest(token))
                .query(String.class)
                .optional();
    }

    public static String digest(String text) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
