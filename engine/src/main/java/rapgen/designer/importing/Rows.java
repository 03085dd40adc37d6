package rapgen.designer.importing;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.FileDefinitionReader;
import rapgen.designer.yaml.YamlText;
import rapgen.designer.yaml.YamlValue;
import rapgen.engine.environment.RunContext;
import rapgen.engine.source.BadRecord;
import rapgen.engine.source.Cell;
import rapgen.engine.source.RecordCursor;
import rapgen.problem.DefinitionException;
import rapgen.problem.Problem;
import rapgen.problem.RunFailure;
import rapgen.problem.WrongCall;

/** A table that has no definition yet, read cell by cell. */
final class Rows {
    private Rows() {}

    /** Takes a row's cells, and what says where the row is. */
    interface Visitor {
        void row(List<Cell> cells, Supplier<String> place);
    }

    /** A definition that has the given keys, and asks for no column. */
    static FileDefinition probe(String shortname, YamlValue.Keys storage) {
        YamlValue none =
                YamlValue.keys().with("name", "none").with("format", "1").with("type", "none");
        return definition(shortname, storage.with("fields", new YamlValue.Items(List.of(none))));
    }

    static FileDefinition definition(String shortname, YamlValue.Keys keys) {
        try {
            return FileDefinitionReader.read(
                    shortname, "import", YamlText.of("import", "").saying(keys).text());
        } catch (DefinitionException e) {
            throw new WrongCall(e.problems().stream().map(Problem::message).collect(Collectors.joining("\n")));
        }
    }

    /** The columns count from 0. */
    static void visit(String name, RecordCursor cursor, List<Integer> columns, RunContext context, Visitor visitor)
            throws IOException {
        List<Cell> cells = columns.stream()
                .map(column -> cursor.cell(Cell.anyText(column)))
                .toList();
        Supplier<String> place = () -> cursor.unit() + " " + cursor.position();
        try {
            while (cursor.load()) {
                context.cancellation().check();
                while (cursor.advance()) {
                    Optional.ofNullable(cursor.warning()).ifPresent(context.warnings()::note);
                    cells.forEach(Cell::locate);
                    visitor.row(cells, place);
                }
            }
        } catch (BadRecord bad) {
            throw new RunFailure(name + " " + place.get() + ": " + bad.getMessage());
        }
    }
}
