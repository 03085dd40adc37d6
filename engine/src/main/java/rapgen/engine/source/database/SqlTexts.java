package rapgen.engine.source.database;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a database's values in one way, whichever driver gave them. */
final class SqlTexts {
    private static final Pattern EXPONENT = Pattern.compile("-?[0-9.]+[eE][-+]?[0-9]{1,3}");

    private static final DateTimeFormatter DAY_AND_TIME = new DateTimeFormatterBuilder()
            .append(DateTimeFormatter.ISO_LOCAL_DATE)
            .appendLiteral(' ')
            .append(DateTimeFormatter.ISO_LOCAL_TIME)
            .toFormatter(Locale.ROOT);

    private SqlTexts() {}

    /** What is no number, such as NaN, stays as it is, for the field to refuse. */
    static @Nullable String number(@Nullable String text) {
        return text != null
                        && (text.indexOf('E') > 0 || text.indexOf('e') > 0)
                        && EXPONENT.matcher(text).matches()
                ? new BigDecimal(text).toPlainString()
                : text;
    }

    static @Nullable String dayAndTime(@Nullable LocalDateTime time) {
        return time == null ? null : DAY_AND_TIME.format(time);
    }
}
