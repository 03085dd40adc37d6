package rapgen.definition.calc;

import java.util.List;
import java.util.stream.Stream;
import rapgen.definition.format.Barcode;
import rapgen.definition.format.Emphasis;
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

    /** Turns an emphasis on, or off if it is on. */
    public record Mark(Emphasis emphasis) implements Part {}

    /** A field as a bar code. */
    public record Code(Reference field, Barcode kind) implements Part {}

    public List<Reference> fields() {
        return parts.stream()
                .flatMap(part -> part instanceof Slot slot
                        ? Stream.of(slot.field())
                        : part instanceof Code code ? Stream.of(code.field()) : Stream.empty())
                .distinct()
                .toList();
    }
}
