package rapgen.definition.calc;

import java.util.List;
import rapgen.definition.format.Format;
import rapgen.text.Unicode;

/** Text with places for fields. */
public record Template(List<Part> parts) {
    /** A piece of a template. */
    public sealed interface Part {}

    /** Fixed text, which may hold line feeds. */
    public record Literal(String text) implements Part {
        public Literal {
            text = Unicode.composed(text);
        }
    }

    /** A field. With a format of its own it is padded to that format's width. */
    public record Slot(Reference field, Format format, boolean padded) implements Part {}

    /** Takes up the free room of its line, pushing what follows to the right. */
    public record Fill() implements Part {}

    public List<Reference> fields() {
        return parts.stream()
                .filter(Slot.class::isInstance)
                .map(part -> ((Slot) part).field())
                .distinct()
                .toList();
    }
}
