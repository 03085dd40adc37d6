package rapgen.spool.store;

import java.io.IOException;
import java.nio.file.Path;
import rapgen.config.style.Style;
import rapgen.problem.RunFailure;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.ToStringSerializer;

/** A kept style as JSON, with all that it takes from others. The paths of its files are relative to the record. */
record StyleRecord(int version, Style style) {
    private static final int VERSION = 1;
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .addModule(new SimpleModule().addSerializer(Path.class, ToStringSerializer.instance))
            .build();

    static String write(Style style) {
        return MAPPER.writeValueAsString(new StyleRecord(VERSION, style));
    }

    static Style read(String json) throws IOException {
        try {
            if (MAPPER.readTree(json).path("version").asInt(0) > VERSION) {
                throw new RunFailure("the style was kept by a later rapgen. Upgrade rapgen.");
            }
            return MAPPER.readValue(json, StyleRecord.class).style();
        } catch (JacksonException e) {
            throw new IOException("it is damaged", e);
        }
    }
}
