package rapgen.ops.api;

import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.Locale;
import org.springframework.boot.jackson.JacksonComponent;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;

/** Instants as the API writes them: in UTC, and always with six decimals, so that they sort as text. */
@JacksonComponent
final class ApiTimes extends ValueSerializer<Instant> {
    private static final DateTimeFormatter FORMAT =
            new DateTimeFormatterBuilder().appendInstant(6).toFormatter(Locale.ROOT);

    @Override
    public void serialize(Instant instant, JsonGenerator out, SerializationContext context) {
        out.writeString(FORMAT.format(instant));
    }
}
