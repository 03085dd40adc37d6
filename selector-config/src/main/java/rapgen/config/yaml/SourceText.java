package rapgen.config.yaml;

import java.util.function.IntFunction;
import rapgen.problem.DefinitionException;
import rapgen.problem.Place;

/** Text in one of the small languages (calculations, keys, templates) that knows where each character stands. */
public record SourceText(String text, IntFunction<Place> places) {
    /** Text that comes from no file. */
    public static SourceText of(String text) {
        return new SourceText(text, offset -> new Place("text", 1, offset + 1));
    }

    public DefinitionException problem(int offset, String message) {
        return places.apply(offset).problem(message);
    }

    public SourceText part(int from, int to) {
        return new SourceText(text.substring(from, to), offset -> places.apply(from + offset));
    }
}
