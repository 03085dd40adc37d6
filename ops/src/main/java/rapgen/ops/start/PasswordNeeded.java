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

    public boolean isWrong() {
        return wrong;
    }
}
