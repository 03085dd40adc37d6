package rapgen.ops.users;

import java.util.Locale;

/** What a user may do. Every role includes that of a user, and an administrator has them all. */
public enum Role {
    /** Starts reports, and sees their own jobs and output. */
    USER,
    /** Sees and controls everyone's jobs and output, and the schedules, ports and printers. */
    OPERATOR,
    /** Changes definitions. */
    DESIGNER,
    /** Manages users, systems and printers. */
    ADMINISTRATOR;

    boolean includes(Role other) {
        return this == other || this == ADMINISTRATOR || other == USER;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
