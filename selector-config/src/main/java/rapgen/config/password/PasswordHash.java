package rapgen.config.password;

import static java.nio.charset.StandardCharsets.UTF_8;

import at.favre.lib.crypto.bcrypt.BCrypt;
import rapgen.problem.WrongCall;

/** A password as definitions hold it: hashed with bcrypt. */
public record PasswordHash(String hash) {
    private static final int COST = 10;
    private static final int LONGEST_PASSWORD = 71;

    public PasswordHash {
        if (!hash.matches("\\$2[aby]\\$(0[4-9]|1[0-5])\\$[./A-Za-z0-9]{53}")) {
            throw new IllegalArgumentException(
                    "password must be a bcrypt hash. Make one with \"rapgen hash-password\".");
        }
    }

    public static PasswordHash of(String password) {
        if (password.isEmpty() || password.getBytes(UTF_8).length > LONGEST_PASSWORD) {
            throw new WrongCall("a password has from 1 to " + LONGEST_PASSWORD + " bytes.");
        }
        return new PasswordHash(BCrypt.withDefaults().hashToString(COST, password.toCharArray()));
    }

    public boolean matches(String password) {
        return password.getBytes(UTF_8).length <= LONGEST_PASSWORD
                && BCrypt.verifyer().verify(password.toCharArray(), hash).verified;
    }
}
