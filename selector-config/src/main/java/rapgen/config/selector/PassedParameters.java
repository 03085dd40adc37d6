package rapgen.config.selector;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rapgen.config.unit.SelectorParameters;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;

/** The parameters that a selector or an entry passes on. Null leaves one as it was further out. */
public record PassedParameters(
        @Nullable String param1,
        @Nullable String param2,
        @Nullable Integer number) {

    public static final PassedParameters NOTHING = new PassedParameters(null, null, null);

    static PassedParameters read(Section section) {
        Function<Entry, String> part =
                entry -> entry.matching(SelectorParameters.NAME_PART, SelectorParameters.NAME_RULE);
        return new PassedParameters(
                section.optional("param1", part).orElse(null),
                section.optional("param2", part).orElse(null),
                section.optional("number", entry -> entry.integer(0, 999)).orElse(null));
    }

    public PassedParameters over(PassedParameters outer) {
        return new PassedParameters(
                param1 != null ? param1 : outer.param1,
                param2 != null ? param2 : outer.param2,
                number != null ? number : outer.number);
    }

    /** Whether a report would get the same values from both. File names ignore case on some systems, and so does this. */
    public boolean sameAs(PassedParameters other) {
        SelectorParameters usual = SelectorParameters.DEFAULT;
        PassedParameters defaults = new PassedParameters(usual.param1(), usual.param2(), usual.programNumber());
        return over(defaults).toString().equalsIgnoreCase(other.over(defaults).toString());
    }
}
