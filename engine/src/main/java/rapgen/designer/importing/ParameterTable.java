package rapgen.designer.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import rapgen.definition.file.FileDefinition;
import rapgen.designer.preview.PreviewContext;
import rapgen.designer.yaml.YamlValue;
import rapgen.engine.datafile.DataFile;
import rapgen.engine.scan.Sources;
import rapgen.engine.source.table.Header;
import rapgen.engine.source.table.TableSource;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** Reads DMS.COMET's table: a CSV file or workbook with the columns file, field, at, length and active. */
final class ParameterTable {
    static final List<String> SETTINGS = List.of("at", "length", "active");
    private static final List<String> COLUMNS = List.of("file", "field", "at", "length", "active");
    private static final int MOST_ROWS = 100_000;

    /**
     * @param field empty for a row about the file itself
     * @param settings the values that the row gives, by their key in a definition
     */
    record Row(String place, String file, String field, Map<String, String> settings) {
        WrongCall problem(String message) {
            return new WrongCall(place + ": " + message);
        }
    }

    private ParameterTable() {}

    static List<Row> read(String name, Path table, PreviewContext.Setting setting) {
        FileDefinition probe =
                Rows.probe("PT", YamlValue.keys().with("kind", "csv").with("file", "0/table"));
        return PreviewContext.take(setting, PreviewContext.Limits.WHOLE_FILE, context -> {
            try (TableSource source = (TableSource) Sources.open(probe, DataFile.at(name, table), context)) {
                List<String> headers = source.columns().stream()
                        .map(column -> Header.simplified(column.header()))
                        .toList();
                List<String> named =
                        headers.stream().filter(header -> !header.isEmpty()).toList();
                if (!named.contains("file")
                        || !COLUMNS.containsAll(named)
                        || Set.copyOf(named).size() < named.size()) {
                    throw new WrongCall(name + " has the columns "
                            + Wording.list(named.stream().map(Wording::quote).toList())
                            + ". It needs \"file\", and may have field, at, length and active, each once.");
                }
                List<Row> rows = new ArrayList<>();
                Rows.visit(
                        name,
                        source.cursor(),
                        named.stream().map(headers::indexOf).toList(),
                        context,
                        (cells, place) -> {
                            Map<String, String> values = new HashMap<>();
                            IntStream.range(0, cells.size())
                                    .forEach(i -> values.put(
                                            named.get(i),
                                            cells.get(i)
                                                    .text()
                                                    .replace('\u00A0', ' ')
                                                    .strip()));
                            rows.add(row(name + " " + place.get(), values));
                            if (rows.size() > MOST_ROWS) {
                                throw new WrongCall(name + " has more than " + MOST_ROWS + " rows. Split it.");
                            }
                        });
                return rows;
            }
        });
    }

    private static Row row(String place, Map<String, String> values) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (String key : SETTINGS) {
            String value = values.getOrDefault(key, "");
            if (!value.isEmpty()) {
                settings.put(key, key.equals("active") ? flag(place, value) : number(place, key, value));
            }
        }
        return new Row(
                place,
                values.getOrDefault("file", "").toUpperCase(Locale.ROOT),
                values.getOrDefault("field", ""),
                settings);
    }

    private static String flag(String place, String value) {
        if (!value.matches("(?i)yes|true|y|1|no|false|n|0")) {
            throw new WrongCall(place + ": active must be yes or no, not " + Wording.quote(value) + ".");
        }
        return Boolean.toString(value.matches("(?i)yes|true|y|1"));
    }

    private static String number(String place, String key, String value) {
        if (!value.matches("[0-9]{1,7}([.,]0{1,2})?")) {
            throw new WrongCall(place + ": " + key + " must be a whole number, not " + Wording.quote(value) + ".");
        }
        return Integer.valueOf(value.replaceFirst("[.,].*", "")).toString();
    }
}
