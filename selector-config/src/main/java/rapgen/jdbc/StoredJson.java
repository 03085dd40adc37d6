package rapgen.jdbc;

import tools.jackson.databind.json.JsonMapper;

/** Records as the JSON that the database holds. A component that older JSON lacks is null. */
public final class StoredJson {
    private static final JsonMapper MAPPER = JsonMapper.builder().build();

    private StoredJson() {}

    public static String write(Object value) {
        return MAPPER.writeValueAsString(value);
    }

    public static <T> T read(String json, Class<T> type) {
        return MAPPER.readValue(json, type);
    }
}
