package rapgen.spool.courier;

import java.io.IOException;

/** It is certain that nothing of a parcel is printed. */
public final class Declined extends IOException {
    /** What follows from it. */
    public enum Kind {
        /** The printer works on something else. It is tried again, and is no cause for a fallback. */
        BUSY,
        /** The printer cannot take anything just now. */
        NOT_NOW,
        /** This parcel will never be taken. */
        NEVER,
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
