package rapgen.designer.drafts;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/**
 * The path, within the home, of a definition that may be edited. {@code rapgen.yaml} is not one: it says which folders
 * and databases can be reached at all.
 */
public record DefinitionPath(String path) {
    private static final String NAME = "[^./\\\\:\\p{Cc}][^/\\\\:\\p{Cc}]{0,150}\\.(?i:ya?ml)";

    /** What a definition defines. */
    public enum Kind {
        PRINTERS("printers\\.yaml"),
        SYSTEM("systems/[0-9]{2}/system\\.yaml"),
        FILE("systems/[0-9]{2}/files/" + NAME),
        REPORT("systems/[0-9]{2}/reports/" + NAME),
        TEXTS("texts/[a-z]{2}\\.yaml"),
        SELECTOR("selectors/" + NAME),
        SCHEDULE("schedules/" + NAME),
        STYLE("styles/" + NAME);

        private final String pattern;

        Kind(String pattern) {
            this.pattern = pattern;
        }
    }

    public DefinitionPath {
        if (kindOf(path).isEmpty()) {
            throw new WrongCall(
                    Wording.quote(path)
                            + " is not a definition that can be edited. Those are printers.yaml and the YAML files under systems, selectors, schedules, styles and texts.");
        }
    }

    public static Optional<Kind> kindOf(String path) {
        return Arrays.stream(Kind.values())
                .filter(kind -> path.matches(kind.pattern))
                .findFirst();
    }

    public Kind kind() {
        return kindOf(path).orElseThrow();
    }

    /** The number of the system that it lies in, if any. */
    public Optional<Integer> system() {
        return path.startsWith("systems/") ? Optional.of(Integer.valueOf(path.split("/", -1)[1])) : Optional.empty();
    }

    public String fileName() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Of a file definition. */
    public String shortname() {
        return fileName().replaceFirst("\\..*", "").toUpperCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return path;
    }
}
