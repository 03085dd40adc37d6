package rapgen.engine.source.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rapgen.bytes.Bytes;
import rapgen.definition.file.Field;
import rapgen.definition.format.ValueType;
import rapgen.engine.source.BadRecord;
import rapgen.engine.source.Cell;
import rapgen.engine.source.table.Header;
import rapgen.problem.Wording;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** The cells that one cursor fills from each JSON line. A path matches as a header does: exactly, or else simplified. */
final class JsonCells implements JsonLine.Visitor {
    /** Where keys are data, such as dates or names, there is no end of paths. */
    private static final int MOST_REMEMBERED = 4096;

    private final List<PathCell> cells = new ArrayList<>();
    private final Map<String, List<PathCell>> bySimplePath = new HashMap<>();
    private final Map<String, List<PathCell>> remembered = new HashMap<>();

    PathCell add(Field field, String path) {
        PathCell cell = new PathCell(field, path);
        cells.add(cell);
        bySimplePath
                .computeIfAbsent(Header.simplified(path), unused -> new ArrayList<>())
                .add(cell);
        remembered.clear();
        return cell;
    }

    void clear() {
        cells.forEach(cell -> cell.found = null);
    }

    @Override
    public void value(String path, JsonParser parser) {
        List<PathCell> matching = remembered.get(path);
        if (matching == null) {
            matching = bySimplePath.getOrDefault(Header.simplified(path), List.of());
            if (remembered.size() < MOST_REMEMBERED) {
                remembered.put(path, matching);
            }
        }
        for (PathCell cell : matching) {
            cell.take(path, parser);
        }
    }

    /** The value at one path. */
    static final class PathCell extends Cell {
        private final Field field;
        private final String path;
        private final Bytes text = new Bytes();
        private @Nullable String found;
        private @Nullable String fault;
        private boolean number;

        private PathCell(Field field, String path) {
            this.field = field;
            this.path = path;
        }

        private void take(String newPath, JsonParser parser) {
            if (found != null && path.equals(found) == path.equals(newPath)) {
                fault = "the line has both " + Wording.quote(found) + " and " + Wording.quote(newPath)
                        + (found.equals(newPath) ? ". Remove one." : ". Name the right one with \"column\".");
            } else if (!path.equals(found)) {
                JsonToken token = parser.currentToken();
                boolean counted = token.isBoolean() && field.format().type() == ValueType.NUMBER;
                found = newPath;
                fault = token.isStructStart()
                        ? Wording.quote(newPath) + " is a list or an object. Name a value within it, as in column: "
                                + Wording.quote(newPath + (token == JsonToken.START_ARRAY ? ".0" : ".name")) + "."
                        : null;
                number = token.isNumeric();
                text.clear().add(counted ? token == JsonToken.VALUE_TRUE ? "1" : "0" : JsonLine.text(parser));
            }
        }

        boolean isPresent() {
            return found != null;
        }

        /** Throws {@link BadRecord} if the line has no one plain value at the path. */
        void requireOneValue() {
            if (found != null && fault != null) {
                throw BadRecord.in(field, fault);
            }
        }

        @Override
        public void locate() {
            set(text.array(), 0, found == null || fault != null ? 0 : text.size());
        }

        @Override
        public boolean isNumber() {
            return found != null && number;
        }
    }
}
