package rapgen.config.system;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rapgen.config.code.FunctionCode;
import rapgen.config.printer.Form;
import rapgen.config.style.Styles;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.config.yaml.YamlFile;
import rapgen.problem.WrongCall;

/**
 * The parameters of one system.
 *
 * @param dlu for each unit number in a file name, the unit that is used
 * @param filesFrom the system whose file definitions this one uses; its own number by default
 * @param placeholders values for the letters of a file name that have no fixed meaning
 * @param centuryFrom the first of the hundred years that a two-digit year can mean
 */
public record ReportSystem(
        int number,
        String name,
        Language language,
        int phantomPort,
        int pageLength,
        @Nullable LocalDate expires,
        String dlu,
        boolean multifile,
        int filesFrom,
        String company,
        String fileSuffix,
        Map<String, String> placeholders,
        int centuryFrom,
        FileOverrides overrides,
        @Nullable String style) {
    public static final int MOST_PORTS = 256;
    private static final List<String> KEYS = List.of(
            "name",
            "language",
            "phantom-port",
            "page-length",
            "expires",
            "dlu",
            "multifile",
            "files-from",
            "company",
            "file-suffix",
            "placeholders",
            "century-from",
            "overrides",
            "style");
    private static final String NEVER = "999999";

    public static String folder(int number) {
        return "systems/" + FunctionCode.twoDigits(number);
    }

    public static String file(int number) {
        return folder(number) + "/system.yaml";
    }

    /** Of a home without texts of its own. */
    public static ReportSystem parse(int number, String text) {
        return parse(number, text, new Languages(path -> Optional.empty()));
    }

    public static ReportSystem parse(int number, String text, Languages languages) {
        Section root = YamlFile.parse(file(number), text, KEYS);
        int centuryFrom = root.optional("century-from", entry -> entry.integer(1000, 9900))
                .orElse(1950);
        ReportSystem system = new ReportSystem(
                number,
                root.required("name", Entry::text).orElse(""),
                root.optional("language", entry -> entry.parsed(languages::named))
                        .orElseGet(() ->
                                root.has("language") ? Language.ENGLISH : languages.named(Language.ENGLISH.code())),
                root.optional("phantom-port", entry -> entry.integer(1, MOST_PORTS))
                        .orElse(1),
                root.optional("page-length", entry -> entry.integer(Form.LEAST_LINES, Form.MOST))
                        .orElse(51),
                root.optional("expires", entry -> expiry(entry, centuryFrom))
                        .flatMap(date -> date)
                        .orElse(null),
                root.optional("dlu", entry -> entry.matching("[0-9]{10}", "ten digits, one for each unit"))
                        .orElse("0123456789"),
                root.optional("multifile", Entry::flag).orElse(true),
                root.optional("files-from", entry -> entry.integer(0, 99)).orElse(number),
                root.optional("company", ReportSystem::namePart).orElse(""),
                root.optional("file-suffix", ReportSystem::namePart).orElse(""),
                root.optional("placeholders", ReportSystem::placeholders).orElse(Map.of()),
                centuryFrom,
                root.optional("overrides", FileOverrides::read).orElse(FileOverrides.NONE),
                root.optional("style", Styles::nameIn).orElse(null));
        root.problems().throwIfAny();
        return system;
    }

    /** The year that two digits mean. */
    public static int fullYear(int twoDigits, int centuryFrom) {
        return centuryFrom + Math.floorMod(twoDigits - centuryFrom, 100);
    }

    public void requireValidOn(LocalDate day) {
        if (expires != null && day.isAfter(expires)) {
            throw new WrongCall("system " + FunctionCode.twoDigits(number) + " expired on " + expires
                    + ". Change \"expires\" in " + file(number) + ".");
        }
    }

    private static Optional<LocalDate> expiry(Entry entry, int centuryFrom) {
        String text = entry.text();
        if (text.equals(NEVER)) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    text.matches("[0-9]{6}")
                            ? LocalDate.parse(
                                    fullYear(Integer.parseInt(text, 0, 2, 10), centuryFrom) + text.substring(2),
                                    DateTimeFormatter.BASIC_ISO_DATE)
                            : LocalDate.parse(text));
        } catch (DateTimeParseException e) {
            throw entry.problem("expires must be a date such as 2027-12-31 or 271231, or " + NEVER + " for never.");
        }
    }

    private static String namePart(Entry entry) {
        return entry.matching("[A-Za-z0-9_-]{0,32}", "up to 32 letters, digits, - and _");
    }

    private static Map<String, String> placeholders(Entry entry) {
        Section section = entry.section(List.of("pq", "r", "s", "t", "u", "v", "w", "x", "y", "z"));
        Map<String, String> values = new HashMap<>();
        section.entries()
                .keySet()
                .forEach(key ->
                        section.optional(key, ReportSystem::namePart).ifPresent(value -> values.put(key, value)));
        return Map.copyOf(values);
    }
}
