package rapgen.spool.sender;

import java.io.IOException;

/** The other end has given a clear answer, so there is no doubt of what it has. */
public final class Declined extends IOException {
    /** What follows from it. */
    public enum Kind {
        /** The printer works on something else. It is tried again, and is no cause for a fallback. */
        BUSY,
        /** The printer cannot take anything just now. */
        NOT_NOW,
        /** This file is not taken just now, though others may be. It is tried again alone, for a limited time. */
        LATER,
        /** This file will never be taken. */
        NEVER,
        /** The printer took it, and then gave it up. Some of it may be on paper. */
        ABORTED,
        /** The spool file has changed, or another server sends it. */
        WITHDRAWN
    }

    private final Kind kind;

    Declined(Kind kind, String reason) {
        super(reason);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }
}
