package rapgen.definition.file;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The {@code kind} of a file, with the keys that belong to it. */
enum Kind {
    CSV("file tamos-file max-age encoding separator header header-rows footer total-rows decimal empty sheet"),
    JSONL("file tamos-file max-age encoding decimal empty"),
    RECORDS("file tamos-file max-age encoding length contiguous decimal nibbles floats framing length-word block-word"
            + " length-order length-at header-bytes footer-bytes"),
    LINES("file tamos-file max-age encoding decimal"),
    SQL("source table query"),
    REPORT("report level"),
    UNION("files");

    private final String keys;

    Kind(String keys) {
        this.keys = keys;
    }

    static List<String> allKeys() {
        return Arrays.stream(values())
                .flatMap(kind -> kind.keys().stream())
                .distinct()
                .toList();
    }

    List<String> keys() {
        return List.of(keys.split(" "));
    }

    boolean isTable() {
        return this != RECORDS && this != LINES;
    }

    /** Whether its values come from other definitions, and so have their types already. */
    boolean isDerived() {
        return this == REPORT || this == UNION;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
