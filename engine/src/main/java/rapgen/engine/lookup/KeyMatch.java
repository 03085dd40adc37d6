package rapgen.engine.lookup;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Key;
import rapgen.definition.calc.Lookup;
import rapgen.definition.calc.Operation;
import rapgen.definition.format.ValueType;
import rapgen.engine.calc.CalcCompiler;
import rapgen.engine.calc.StandardRoutines;
import rapgen.engine.calc.TextCode;
import rapgen.engine.sortwork.KeyBytes;
import rapgen.engine.sortwork.KeyWriter;
import rapgen.value.Scaled;

/**
 * How a key is held against an index: part by part and by value where the parts line up, else as the text that they
 * spell. Both sides become bytes, and a record matches if its bytes start with the key's.
 */
final class KeyMatch {
    private final Key key;
    private final Key index;
    private final boolean linedUp;

    /** The way one part of the index is written. Searches that agree on all parts share a table. The size is a number's decimals, or the width of spelled text. */
    record IndexPart(Expression value, int size, Spelling spelling) {}

    enum Spelling {
        BY_VALUE,
        /** Text that is held against a number. */
        AS_NUMBER,
        /** The whole index as text. */
        SPELLED
    }

    KeyMatch(Lookup lookup) {
        this.key = lookup.key();
        this.index = lookup.index();
        this.linedUp = linesUp();
    }

    private boolean linesUp() {
        int count = key.parts().size();
        if (count > index.parts().size()) {
            return false;
        }
        for (int i = 0; i < count; i++) {
            Key.Part mine = key.parts().get(i);
            Key.Part theirs = index.parts().get(i);
            boolean sameType = mine.value().type() == theirs.value().type();
            if (!sameType
                    && (mine.value().type() == ValueType.DATE || theirs.value().type() == ValueType.DATE)) {
                return false;
            }
        }
        // One text may hold several parts of the index, run together: then it is exactly as wide as they are.
        Key.Part last = key.parts().get(count - 1);
        return last.value().type() != ValueType.TEXT
                || IntStream.range(count + 1, index.parts().size() + 1)
                        .noneMatch(end -> key.width() > 0
                                && key.width() == new Key(index.parts().subList(0, end)).width());
    }

    List<IndexPart> indexParts() {
        if (!linedUp) {
            return List.of(new IndexPart(spelled(index), index.width(), Spelling.SPELLED));
        }
        return IntStream.range(0, index.parts().size())
                .mapToObj(i -> part(index, key, i))
                .toList();
    }

    static KeyWriter writer(List<IndexPart> parts, CalcCompiler compiler) {
        return KeyWriter.all(parts.stream()
                .map(part -> switch (part.spelling()) {
                    case BY_VALUE -> KeyWriter.of(part.value(), part.size(), compiler);
                    case AS_NUMBER -> asNumber(compiler.text(part.value()), part.size());
                    case SPELLED -> spelledText(compiler.text(part.value()), part.size());
                })
                .toList());
    }

    KeyWriter probe(CalcCompiler compiler) {
        if (!linedUp) {
            return spelledText(compiler.text(spelled(key)), index.width());
        }
        return writer(
                IntStream.range(0, key.parts().size())
                        .mapToObj(i -> part(key, index, i))
                        .toList(),
                compiler);
    }

    private static IndexPart part(Key own, Key other, int i) {
        Expression value = own.parts().get(i).value();
        Expression partner = i < other.parts().size() ? other.parts().get(i).value() : value;
        boolean asNumber = value.type() == ValueType.TEXT && partner.type() == ValueType.NUMBER;
        return new IndexPart(
                value, Math.max(decimals(value), decimals(partner)), asNumber ? Spelling.AS_NUMBER : Spelling.BY_VALUE);
    }

    private static int decimals(Expression value) {
        if (value instanceof Expression.ValueOf field) {
            return field.variable().format().decimals();
        }
        if (value instanceof Expression.NumberConstant number) {
            return number.value().scale();
        }
        return value.type() == ValueType.NUMBER ? Scaled.DIGITS : 0;
    }

    private static Expression spelled(Key key) {
        return key.parts().stream()
                .map(Key.Part::spelled)
                .reduce(Operation.ADD::on)
                .orElseThrow();
    }

    private static KeyWriter asNumber(TextCode text, int decimals) {
        return out -> {
            String spelling = text.string().strip();
            Optional<BigDecimal> number = StandardRoutines.number(spelling)
                    .filter(value -> value.stripTrailingZeros().scale() <= decimals);
            if (number.isPresent()) {
                KeyBytes.number(
                        number.get()
                                .setScale(decimals, RoundingMode.UNNECESSARY)
                                .unscaledValue(),
                        out);
            } else if (spelling.isEmpty()) {
                KeyBytes.number(Scaled.EMPTY, out);
            } else {
                KeyBytes.noNumber(out);
            }
        };
    }

    /**
     * Text with as many trailing spaces as make it {@code width} long, if it has them. If it is shorter it gets no end
     * mark, and so matches all that start with it.
     */
    private static KeyWriter spelledText(TextCode text, int width) {
        return out -> {
            text.evaluate();
            int end = text.to();
            int length = TextCode.characters(text.bytes(), text.from(), end);
            for (; length > width && text.bytes()[end - 1] == ' '; length--) {
                end--;
            }
            if (length > 0 && length < width) {
                KeyBytes.textStart(text.bytes(), text.from(), end, out);
            } else {
                KeyBytes.text(text.bytes(), text.from(), end, out);
            }
        };
    }
}
