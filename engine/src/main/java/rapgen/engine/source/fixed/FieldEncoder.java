package rapgen.engine.source.fixed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import rapgen.definition.file.Field;
import rapgen.definition.file.Storage;
import rapgen.definition.file.StoredType;
import rapgen.definition.format.DatePattern;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;
import rapgen.engine.source.BadRecord;
import rapgen.problem.Wording;
import rapgen.value.ValuePrinter;
import rapgen.value.Values;

/** Makes the bytes of a field in a record, for a report that writes. A value is stored whole, or refused. */
public final class FieldEncoder {
    private final Field field;
    private final Field.Span span;
    private final Storage.Records storage;
    private final int centuryFrom;

    public FieldEncoder(Field field, Storage.Records storage, int centuryFrom) {
        this.field = field;
        this.span = (Field.Span) field.position();
        this.storage = storage;
        this.centuryFrom = centuryFrom;
    }

    /** Throws {@link BadRecord} if the value does not fit. */
    public byte[] encode(Values values, int slot) {
        if (span.type() == StoredType.EDITED || (span.type() == StoredType.NUMBER && field.credit() != null)) {
            throw BadRecord.in(field, "an edited number cannot be written, since its picture is not known.");
        }
        ValueType type = field.format().type();
        String shown = ValuePrinter.plain().text(values, slot, field.format().decimals(), plain(field.format()));
        Optional<byte[]> bytes = type == ValueType.TEXT
                ? text(shown)
                : type == ValueType.DATE
                        ? date(shown)
                        : number(values.decimal(slot, field.format().decimals()));
        return bytes.filter(found -> found.length == span.length())
                .orElseThrow(() -> BadRecord.in(
                        field, Wording.quote(shown) + " does not fit " + FieldCharacters.expected(field) + "."));
    }

    private static Format plain(Format format) {
        return format instanceof Format.Numeric number
                ? new Format.Numeric(number.digits(), number.decimals(), true, false)
                : format;
    }

    private Optional<byte[]> text(String text) {
        if (span.type() == StoredType.DIGITS) {
            boolean odd = field.format().width() == 2 * span.length() - 1;
            return nibbles(
                    odd
                            ? padded(text, 2 * span.length() - 1)
                                    + storage.nibbles().charAt(0)
                            : padded(text, 2 * span.length()));
        }
        Charset charset = storage.encoding();
        if (!charset.canEncode() || !charset.newEncoder().canEncode(text) || text.indexOf(0) >= 0) {
            return Optional.empty();
        }
        int free = Math.max(0, span.length() - text.getBytes(charset).length);
        return Optional.of((text + " ".repeat(free / " ".getBytes(charset).length)).getBytes(charset));
    }

    private Optional<byte[]> date(String iso) {
        DatePattern pattern = Objects.requireNonNullElse(field.stored(), DatePattern.parse("YYYY-MM-DD"));
        String spelled = iso.isEmpty() ? "" : pattern.write(LocalDate.parse(iso));
        // A two-digit year may read back in another century.
        if (!iso.isEmpty()
                && pattern.read(spelled.getBytes(UTF_8), 0, spelled.length(), centuryFrom)
                        != LocalDate.parse(iso).toEpochDay()) {
            return Optional.empty();
        }
        return span.type() == StoredType.NUMBER ? text(spelled) : number(new BigDecimal("0" + spelled));
    }

    private Optional<byte[]> number(BigDecimal value) {
        boolean negative = value.signum() < 0;
        String digits = value.unscaledValue().abs().toString();
        boolean signed = field.format() instanceof Format.Numeric format && format.signed();
        String sign = negative ? "D" : signed ? "C" : "F";
        return switch (span.type()) {
            case PACKED -> hex(zeros(digits, 2 * span.length() - 1) + sign);
            case ZONED -> zoned(digits, sign);
            case FLOAT, DOUBLE -> new Floats(storage.floatForm(), span.length()).write(value);
            case DIGITS -> negative ? Optional.empty() : nibbles(zeros(digits, 2 * span.length()));
            case BINARY, UNSIGNED -> binary(value.unscaledValue());
            case ONE_WORD -> oneWord(value);
            case TWO_WORDS, THREE_WORDS, FOUR_WORDS -> floating(value.stripTrailingZeros());
            default -> {
                String typed = value.toPlainString().replace('.', Objects.requireNonNullElse(storage.decimal(), '.'));
                yield text(" ".repeat(Math.max(0, span.length() - typed.length())) + typed);
            }
        };
    }

    private Optional<byte[]> zoned(String value, String sign) {
        boolean leading = span.sign().isLeading();
        if (span.sign().isSeparate()) {
            String digits = zeros(value, span.length() - 1);
            String character = sign.equals("D") ? "-" : "+";
            return text(leading ? character + digits : digits + character);
        }
        String digits = zeros(value, span.length());
        int at = leading ? 0 : digits.length() - 1;
        if (FieldCharacters.isEbcdic(storage.encoding())) {
            return hex(new StringBuilder(digits.replaceAll("[0-9]", "F$0"))
                    .replace(2 * at, 2 * at + 1, sign)
                    .toString());
        }
        StringBuilder punched = new StringBuilder(digits);
        if (!sign.equals("F")) {
            String letters = sign.equals("D") ? ZonedDecoder.NEGATIVE : ZonedDecoder.POSITIVE;
            punched.setCharAt(at, letters.charAt(digits.charAt(at) - '0'));
        }
        return text(punched.toString());
    }

    private Optional<byte[]> binary(BigInteger value) {
        boolean unsigned = span.type() == StoredType.UNSIGNED;
        if ((unsigned && value.signum() < 0) || value.bitLength() + (unsigned ? 0 : 1) > span.length() * Byte.SIZE) {
            return Optional.empty();
        }
        return hex(zeros(
                value.mod(BigInteger.ONE.shiftLeft(span.length() * Byte.SIZE)).toString(16), 2 * span.length()));
    }

    private static Optional<byte[]> oneWord(BigDecimal value) {
        if (value.stripTrailingZeros().scale() > 0 || value.abs().compareTo(BigDecimal.valueOf(7999)) > 0) {
            return Optional.empty();
        }
        int word =
                Integer.parseInt(Integer.toString(Math.abs(value.intValue())), 16) | (value.signum() < 0 ? 0x8000 : 0);
        return hex(zeros(Integer.toHexString(word), 4));
    }

    private Optional<byte[]> floating(BigDecimal value) {
        if (value.signum() == 0) {
            return Optional.of(new byte[span.length()]);
        }
        String digits = value.unscaledValue().abs().toString();
        int exponent = value.precision() - value.scale() + NumberReader.EXPONENT_BIAS;
        if (exponent < 0 || exponent >= 2 * NumberReader.EXPONENT_BIAS) {
            return Optional.empty();
        }
        String mantissa = padded(digits, 2 * (span.length() - 1)).replace(' ', '0');
        return hex(mantissa + HexFormat.of().toHexDigits((byte) (exponent << 1 | (value.signum() < 0 ? 1 : 0))));
    }

    private Optional<byte[]> nibbles(String text) {
        if (text.chars().anyMatch(next -> next == '?' || storage.nibbles().indexOf(next) < 0)) {
            return Optional.empty();
        }
        return hex(text.chars()
                .mapToObj(next -> Integer.toHexString(storage.nibbles().indexOf(next)))
                .collect(joining()));
    }

    private static Optional<byte[]> hex(String digits) {
        return digits.length() % 2 == 0 ? Optional.of(HexFormat.of().parseHex(digits)) : Optional.empty();
    }

    private static String zeros(String digits, int length) {
        return "0".repeat(Math.max(0, length - digits.length())) + digits;
    }

    private static String padded(String text, int length) {
        return text + " ".repeat(Math.max(0, length - text.length()));
    }
}
