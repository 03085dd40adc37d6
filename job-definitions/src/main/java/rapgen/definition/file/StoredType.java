package rapgen.definition.file;

import java.util.Arrays;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** How a value lies in a record or a line. */
public enum StoredType {
    TEXT("text"),
    NUMBER("number"),
    EDITED("edited"),
    ZONED("zoned"),
    PACKED("packed"),
    BINARY("binary"),
    UNSIGNED("unsigned"),
    FLOAT("float"),
    DOUBLE("double"),
    ONE_WORD("1%"),
    TWO_WORDS("2%"),
    THREE_WORDS("3%"),
    FOUR_WORDS("4%"),
    DIGITS("digits"),
    NONE("none");

    private final String spelling;

    StoredType(String spelling) {
        this.spelling = spelling;
    }

    public static StoredType parse(String text) {
        return Arrays.stream(values())
                .filter(type -> type.spelling.equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new WrongCall("there is no type " + Wording.quote(text) + "."
                        + Wording.suggest(
                                text,
                                Arrays.stream(values())
                                        .map(StoredType::toString)
                                        .toList())));
    }

    /** Whether it is made of characters, and so can stand in a line of text. */
    public boolean isCharacters() {
        return this == TEXT || this == NUMBER || this == EDITED || this == ZONED;
    }

    public boolean isFloat() {
        return this == FLOAT || this == DOUBLE;
    }

    /** Whether it is one of 1% to 4%, or a float. */
    public boolean hasFixedLength() {
        return spelling.endsWith("%") || isFloat();
    }

    /** The bytes that so many digits or characters take. Binary sizes are COBOL's. */
    int lengthFor(int digits) {
        return switch (this) {
            case TEXT, NUMBER, EDITED, ZONED -> digits;
            case PACKED -> digits / 2 + 1;
            case BINARY, UNSIGNED -> digits <= 4 ? 2 : digits <= 9 ? 4 : digits <= 18 ? 8 : 16;
            case ONE_WORD -> 2;
            case TWO_WORDS, FLOAT -> 4;
            case THREE_WORDS -> 6;
            case FOUR_WORDS, DOUBLE -> 8;
            case DIGITS -> (digits + 1) / 2;
            case NONE -> 0;
        };
    }

    @Override
    public String toString() {
        return spelling;
    }
}
