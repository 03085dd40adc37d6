package rapgen.designer.importing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import rapgen.definition.calc.Variable;
import rapgen.definition.file.FieldNames;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.designer.importing.records.Imported;
import rapgen.designer.yaml.YamlValue;
import rapgen.engine.environment.RunContext;
import rapgen.engine.source.RecordCursor;
import rapgen.engine.source.spelling.ColumnSurvey;
import rapgen.engine.source.table.Header;
import rapgen.engine.source.table.TableSource;
import rapgen.engine.source.table.TableSource.Column;
import rapgen.problem.Wording;

/** Makes fields from the columns of a table, with formats that fit all of its records. */
final class TableFields {
    private final Storage storage;
    private final TableSource source;
    private final RunContext context;
    private final List<Column> columns;
    private final List<Integer> readable;
    private final List<ColumnSurvey> surveys;
    private long rows;
    private long leftOut;

    TableFields(FileDefinition probe, TableSource source, RunContext context) {
        this.storage = probe.storage();
        this.source = source;
        this.context = context;
        this.columns = source.columns();
        this.readable = IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).readable())
                .boxed()
                .toList();
        this.surveys = readable.stream()
                .map(unused -> new ColumnSurvey(context.system().centuryFrom()))
                .toList();
    }

    void survey(RecordCursor cursor, BooleanSupplier leavesOutRow) throws IOException {
        Rows.visit(source.name(), cursor, readable, context, (cells, place) -> {
            if (leavesOutRow.getAsBoolean()) {
                leftOut++;
            } else {
                rows++;
                IntStream.range(0, cells.size()).forEach(i -> surveys.get(i).take(cells.get(i), place));
            }
        });
    }

    long rows() {
        return rows;
    }

    long leftOut() {
        return leftOut;
    }

    /** The keys {@code fields} and perhaps {@code empty}. */
    Imported fields() {
        List<String> notes = new ArrayList<>();
        columns.stream()
                .filter(column -> !column.readable())
                .forEach(column -> notes.add("column " + Wording.quote(column.header())
                        + " is left out: it holds neither text, numbers nor dates."));
        FieldNames names = new FieldNames();
        Set<String> emptyWords = new TreeSet<>();
        List<YamlValue> fields = new ArrayList<>();
        char shownMark = shownMark();
        for (int i = 0; i < readable.size(); i++) {
            int index = readable.get(i);
            // A separator at the end of each line makes a column without name or values.
            if (!columns.get(index).header().isEmpty() || !surveys.get(i).isEmpty()) {
                ColumnSurvey.Verdict verdict = verdict(columns.get(index), surveys.get(i), shownMark);
                String name = names.from(columns.get(index).header(), "column_" + (index + 1));
                fields.add(field(index, name, verdict));
                emptyWords.addAll(storage instanceof Storage.OnDisk ? verdict.emptyWords() : Set.of());
                if (!verdict.note().isEmpty()) {
                    notes.add("field " + name + " " + verdict.note());
                }
            }
        }
        YamlValue.Keys keys = YamlValue.keys();
        if (!emptyWords.isEmpty()) {
            keys = keys.with("empty", YamlValue.texts(List.copyOf(emptyWords)));
            notes.add(Wording.list(emptyWords) + " is taken to mean no value, in every column.");
        }
        return new Imported(keys.with("fields", new YamlValue.Items(fields)), notes);
    }

    private char shownMark() {
        List<Character> marks = surveys.stream()
                .map(ColumnSurvey::mark)
                .filter(mark -> mark != 0)
                .distinct()
                .toList();
        return marks.size() == 1 ? marks.get(0) : 0;
    }

    private ColumnSurvey.Verdict verdict(Column column, ColumnSurvey survey, char shownMark) {
        char stated = storage instanceof Storage.OnDisk disk ? Objects.requireNonNullElse(disk.decimal(), '\0') : '.';
        return column.declared() != null
                ? survey.declared(column.declared(), column.decimals())
                : survey.guessed(stated, shownMark, source.pointIsDecimal());
    }

    private YamlValue field(int index, String name, ColumnSurvey.Verdict verdict) {
        String header = columns.get(index).header();
        YamlValue.Keys field = YamlValue.keys()
                .with("name", name)
                .with("format", verdict.format().toString());
        String title = header.replaceAll("[\\s\\h]+", " ").replaceFirst("^=\"(.*)\"$", "$1");
        if (!title.equalsIgnoreCase(name) && !title.equals(Variable.titleOf(name))) {
            field = field.withAny("title", title);
        }
        if (storage instanceof Storage.JsonLines) {
            return name.equals(header) ? field : field.withAny("column", header);
        }
        String simple = Header.simplified(header);
        if (header.matches("[0-9]*")
                || columns.stream()
                                .filter(other ->
                                        Header.simplified(other.header()).equals(simple))
                                .count()
                        > 1) {
            return field.with("column", index + 1);
        }
        return Header.simplified(name).equals(simple) ? field : field.with("column", header);
    }
}
