package rapgen.ops.start;

import rapgen.ops.users.Forbidden;

/** A password is needed, or one that was given is wrong. */
public final class PasswordNeeded extends Forbidden {

    private final boolean wrong;

    PasswordNeeded(boolean wrong) {
        super(
                wrong
                        ? "that is not the password."
                        : "this has a password, on the report or on a selector entry before it. Give it with --password or RAPGEN_PASSWORD, or as \"password\".");
        this.wrong = wrong;
    }

    private PasswordNeeded(String message) {
        super(message);
        this.wrong = false;
    }

    /** For a report that reads others as files. */
    static PasswordNeeded alsoBeneath() {
        return new PasswordNeeded(
                "this has a password, on the report, on a report that it reads, or on a selector entry before"
                        + " one of them. Give each with --password, or in \"passwords\".");
    }

    public boolean isWrong() {
        return wrong;
    }
}
