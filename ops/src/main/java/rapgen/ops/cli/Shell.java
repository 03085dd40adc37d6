package rapgen.ops.cli;

import java.nio.file.Path;

/** Spells commands for people to copy. */
final class Shell {
    private Shell() {}

    /** The program, as it was called. */
    static String program() {
        return System.getProperty("rapgen.command", "rapgen");
    }

    static String quoted(Path path) {
        String text = path.toString();
        return text.matches("[\\w./:\\\\-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
