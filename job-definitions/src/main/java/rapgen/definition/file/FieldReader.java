package rapgen.definition.file;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.definition.calc.Variable;
import rapgen.definition.format.DatePattern;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;

/** Reads the fields of a file in order, placing each after the one before unless it says where it is. */
final class FieldReader {
    private static final List<String> KEYS = List.of(
            "name", "format", "title", "help", "column", "at", "length", "stop", "blank", "type", "stored", "credit",
            "active", "sign", "counts", "in");
    private static final int LONGEST_NUMBER = 100;

    private final Kind kind;
    private final boolean header;
    private final int recordLength;
    private final @Nullable Credit usualCredit;
    private final Declarations declarations;
    private final TableReader tables;
    private int nextOffset;
    private int nextColumn = 1;

    FieldReader(Kind kind, boolean header, int recordLength, @Nullable Credit usualCredit, Declarations declarations) {
        this.usualCredit = usualCredit;
        this.kind = kind;
        this.header = header;
        this.recordLength = recordLength;
        this.declarations = declarations;
        this.tables = new TableReader(recordLength);
    }

    Field read(Entry entry) {
        Section section = entry.section(KEYS);
        section.forbid(
                kind.isTable() ? List.of("at", "length", "stop", "blank") : List.of("column"),
                "does not belong in a file of kind " + kind + ".");
        if (kind.isDerived()) {
            section.forbid(List.of("stored", "credit"), "does not belong in a file of kind " + kind + ".");
        }
        Variable variable = declarations.read(section, "title");
        if (variable.type() != ValueType.DATE) {
            section.forbid(List.of("stored"), "is for dates only.");
        }
        if (variable.type() != ValueType.NUMBER) {
            section.forbid(List.of("credit"), "is for numbers only.");
        }
        DatePattern stored = section.optional("stored", value -> value.parsed(DatePattern::parse))
                .orElse(null);
        StoredType type = section.optional("type", value -> type(value, variable, stored))
                .orElse(variable.type() == ValueType.TEXT ? StoredType.TEXT : StoredType.NUMBER);
        if (type != StoredType.ZONED) {
            section.forbid(List.of("sign"), "is for type zoned only.");
        }
        if (type == StoredType.NONE || kind.isTable()) {
            section.forbid(List.of("counts", "in"), "is for a field that lies in a record or a line.");
        }
        Field.Position position = type == StoredType.NONE
                ? new Field.Absent()
                : kind.isTable() ? column(section, variable) : span(section, variable, type, stored);
        // A field that is not active keeps its number and its room, but is never read.
        boolean active = section.optional("active", Entry::flag).orElse(true);
        return new Field(
                variable,
                section.optional("help", Entry::textOrEmpty).orElse(""),
                active ? position : new Field.Absent(),
                stored,
                credit(section).orElse(usualCredit));
    }

    /** A file's {@code credit} goes for each field that has none of its own. */
    static Optional<Credit> credit(Section section) {
        return section.optional("credit", entry -> entry.oneOf(List.of(Credit.values())));
    }

    private StoredType type(Entry entry, Variable variable, @Nullable DatePattern stored) {
        StoredType type = entry.oneOf(List.of(StoredType.values()));
        if (type == StoredType.NONE) {
            return type;
        }
        if (kind.isTable()) {
            throw entry.problem(
                    "in a file of kind " + kind + " the only type is none. The format says what a field holds.");
        }
        if (kind == Kind.LINES && !type.isCharacters()) {
            throw entry.problem("type " + type + " is binary, and cannot stand in a line of text. Use kind: records.");
        }
        if (variable.type() == ValueType.TEXT && type != StoredType.TEXT && type != StoredType.DIGITS) {
            throw entry.problem(
                    "type " + type + " holds a number, but the format is for text. A number's format has a comma: \""
                            + variable.format() + ",\".");
        }
        if (variable.type() == ValueType.DATE && (type.isFloat() || type == StoredType.EDITED)) {
            throw entry.problem("type " + type + " is for numbers only.");
        }
        if (variable.type() == ValueType.DATE
                && type != StoredType.TEXT
                && type != StoredType.NUMBER
                && (stored == null || !stored.isAllDigits())) {
            throw entry.problem("a date of type " + type + " needs the order of its digits, such as stored: DDMMYY.");
        }
        return type == StoredType.TEXT && variable.type() != ValueType.TEXT ? StoredType.NUMBER : type;
    }

    private Field.Position column(Section section, Variable variable) {
        int own = nextColumn++;
        return section.<Field.Position>optional("column", entry -> {
                    if (kind != Kind.JSONL && !kind.isDerived() && entry.text().matches("[0-9]+")) {
                        return new Field.Numbered(entry.integer(1, 16_384));
                    }
                    if (!header) {
                        throw entry.problem("this file has no header, so column must be a position, from 1.");
                    }
                    return new Field.Headed(entry.text());
                })
                .orElse(header ? new Field.Headed(variable.name()) : new Field.Numbered(own));
    }

    private Field.Position span(Section section, Variable variable, StoredType type, @Nullable DatePattern stored) {
        int at = section.optional("at", entry -> entry.integer(0, Storage.LONGEST_RECORD))
                .orElse(nextOffset);
        Sign sign = section.optional("sign", entry -> entry.oneOf(List.of(Sign.values())))
                .orElse(Sign.TRAILING);
        int signs = sign.isSeparate() ? 1 : 0;
        int usual = type.lengthFor(digits(variable.format(), type, stored)) + signs;
        int longest = variable.type() == ValueType.TEXT ? Storage.LONGEST_RECORD : LONGEST_NUMBER;
        int length = section.optional("length", entry -> entry.integer(1 + signs, longest))
                .orElse(usual);
        if (type.hasFixedLength() && length != usual) {
            section.problems().add(section.placeOf("length"), "type " + type + " is always " + usual + " bytes long.");
        }
        nextOffset = at + length + (section.optional("stop", Entry::flag).orElse(false) ? 1 : 0);
        if (at + length > recordLength
                && section.optional("active", Entry::flag).orElse(true)) {
            section.problems()
                    .add(
                            section.place(),
                            "field " + variable.name() + " takes bytes " + at + " to " + (at + length - 1)
                                    + ", but a record has only " + recordLength + ".");
        }
        Field.Span span = new Field.Span(
                at,
                length,
                type,
                section.optional("blank", entry -> entry.oneOf(List.of("zero", "empty")))
                        .orElse("")
                        .equals("zero"),
                sign,
                tables.counts(section, variable, at + length),
                section.list("in", entry -> tables.shared(entry, at, length)));
        tables.place(section, variable.name(), span);
        return span;
    }

    private static int digits(Format format, StoredType type, @Nullable DatePattern stored) {
        if (format instanceof Format.Numeric number) {
            return type == StoredType.NUMBER || type == StoredType.EDITED
                    ? new Format.Numeric(number.digits(), number.decimals(), number.signed(), false).width()
                    : number.digits() + number.decimals();
        }
        return stored == null ? format.width() : stored.length();
    }
}
