package rapgen.config.selector;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import rapgen.config.code.FunctionCode;
import rapgen.config.password.PasswordHash;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.problem.Place;
import rapgen.problem.WrongCall;

/**
 * One numbered line of a selector. It has either a program or the name of another selector.
 *
 * @param password a bcrypt hash
 * @param abort whether the person who starts its job may cancel it
 */
public record SelectorEntry(
        String text,
        @Nullable FunctionCode program,
        @Nullable String selector,
        @Nullable String password,
        boolean abort,
        RunMode runMode,
        PassedParameters passed,
        Place place) {

    private static final List<String> KEYS =
            List.of("text", "program", "selector", "password", "abort", "runmod", "param1", "param2", "number");

    /** RUNMOD 0, 1 and 2. */
    public enum RunMode {
        ASK,
        DEFAULT_PORT,
        QUEUE
    }

    /** An entry that no file holds. */
    public static SelectorEntry plain(String text, @Nullable FunctionCode program, @Nullable String selector) {
        return new SelectorEntry(
                text, program, selector, null, true, RunMode.ASK, PassedParameters.NOTHING, Place.startOf("selectors"));
    }

    static SelectorEntry read(Entry entry, PassedParameters ofSelector) {
        Section section = entry.section(KEYS);
        if (section.has("program") == section.has("selector")) {
            throw entry.problem("an entry has either \"program\" or \"selector\".");
        }
        if (section.has("selector")) {
            section.forbid(List.of("abort", "runmod"), "is for an entry with a program.");
        }
        return new SelectorEntry(
                section.required("text", Entry::text).orElse(""),
                section.optional("program", SelectorEntry::program).orElse(null),
                section.optional(
                                "selector",
                                name -> name.matching(Selector.NAME, "a selector's name")
                                        .toUpperCase(Locale.ROOT))
                        .orElse(null),
                section.optional(
                                "password",
                                hash -> hash.parsed(PasswordHash::new).hash())
                        .orElse(null),
                section.optional("abort", Entry::flag).orElse(true),
                section.optional("runmod", mode -> RunMode.values()[mode.integer(0, 2)])
                        .orElse(RunMode.ASK),
                PassedParameters.read(section).over(ofSelector),
                entry.place());
    }

    private static FunctionCode program(Entry entry) {
        try {
            return FunctionCode.parse(entry.text());
        } catch (WrongCall e) {
            throw entry.problem(e.getMessage()
                    + (entry.text().endsWith("DMS.R") ? " Inside { }, quote a value that holds a comma." : ""));
        }
    }
}
