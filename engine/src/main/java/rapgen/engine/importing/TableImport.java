package rapgen.engine.importing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import rapgen.config.edit.YamlValue;
import rapgen.config.problem.RunFailure;
import rapgen.config.problem.Wording;
import rapgen.config.problem.WrongCall;
import rapgen.definition.calc.Variable;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.definition.layout.FieldNames;
import rapgen.definition.layout.Imported;
import rapgen.engine.context.Glance;
import rapgen.engine.context.RunContext;
import rapgen.engine.scan.Sources;
import rapgen.engine.source.spelling.ColumnSurvey;
import rapgen.engine.source.table.Header;
import rapgen.engine.source.table.SheetSource;
import rapgen.engine.source.table.TableSource;
import rapgen.engine.source.table.TableSource.Column;

/** Makes fields from the columns of a table, with formats that fit all of its rows. */
final class TableImport {
    private final FileDefinition probe;
    private final TableSource source;
    private final RunContext context;
    private final List<Column> columns;
    private final FieldNames names = new FieldNames();
    private final List<String> notes = new ArrayList<>();
    private final Set<String> emptyWords = new TreeSet<>();

    TableImport(FileDefinition probe, TableSource source, RunContext context) {
        this.probe = probe;
        this.source = source;
        this.context = context;
        this.columns = source.columns();
    }

    /** The whole definition of the table that the keys of {@code storage} name. */
    static Imported of(String shortname, YamlValue.Keys storage, boolean headerStated, Glance.Setting setting) {
        FileDefinition probe = Rows.probe(shortname, storage);
        return Glance.take(setting, Glance.Limits.WHOLE_FILE, context -> {
                    try (TableSource source = (TableSource) Sources.open(probe, context)) {
                        return new TableImport(probe, source, context).read(headerStated);
                    }
                })
                .after(storage);
    }

    /** Unless {@code headerStated}, a first row that may be data is refused. */
    Imported read(boolean headerStated) throws IOException {
        if (columns.isEmpty() || columns.size() > FieldNames.MOST) {
            throw new RunFailure(source.name() + " has " + Wording.count(columns.size(), "column")
                    + ". A file has from 1 to " + FieldNames.MOST + " fields.");
        }
        if (!headerStated) {
            requireHeader();
        }
        List<Integer> readable = IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).readable())
                .boxed()
                .toList();
        columns.stream()
                .filter(column -> !column.readable())
                .forEach(column -> notes.add("column " + Wording.quote(column.header())
                        + " is left out: it holds neither text, numbers nor dates."));
        List<ColumnSurvey> surveys = readable.stream()
                .map(unused -> new ColumnSurvey(context.system().centuryFrom()))
                .toList();
        Rows.visit(
                source,
                readable,
                context,
                (cells, place) -> IntStream.range(0, cells.size())
                        .forEach(i -> surveys.get(i).take(cells.get(i), place)));
        context.dataFiles().requireUnchanged();
        List<Character> marks = surveys.stream()
                .map(ColumnSurvey::mark)
                .filter(mark -> mark != 0)
                .distinct()
                .toList();
        List<YamlValue> fields = new ArrayList<>();
        for (int i = 0; i < readable.size(); i++) {
            // A separator at the end of each line makes a column without name or values.
            if (!columns.get(readable.get(i)).header().isEmpty()
                    || !surveys.get(i).isEmpty()) {
                fields.add(field(readable.get(i), surveys.get(i), marks.size() == 1 ? marks.get(0) : 0));
            }
        }
        if (source instanceof SheetSource sheet) {
            sheet.otherSheets().ifPresent(notes::add);
        }
        YamlValue.Keys keys = YamlValue.keys();
        if (!emptyWords.isEmpty()) {
            keys = keys.with("empty", YamlValue.texts(List.copyOf(emptyWords)));
            notes.add(Wording.list(emptyWords) + " is taken to mean no value, in every column.");
        }
        return new Imported(keys.with("fields", new YamlValue.Items(fields)), notes)
                .noting(context.warnings().all());
    }

    private void requireHeader() {
        columns.stream()
                .map(Column::header)
                .filter(ColumnSurvey::isValue)
                .findFirst()
                .ifPresent(value -> {
                    throw new WrongCall("the first row of " + source.name() + " holds " + Wording.quote(value)
                            + ", so it may be data. Say whether it is a header: --header or --no-header.");
                });
    }

    private YamlValue field(int index, ColumnSurvey survey, char shownMark) {
        Column column = columns.get(index);
        ColumnSurvey.Verdict verdict = column.declared() != null
                ? survey.declared(column.declared(), column.decimals())
                : survey.guessed(statedMark(), shownMark, source.pointIsDecimal());
        String header = column.header();
        String name = names.from(header, "column_" + (index + 1));
        if (probe.storage() instanceof Storage.Csv) {
            emptyWords.addAll(verdict.emptyWords());
        }
        if (!verdict.note().isEmpty()) {
            notes.add("field " + name + " " + verdict.note());
        }
        YamlValue.Keys field = YamlValue.keys()
                .with("name", name)
                .with("format", verdict.format().toString());
        String title = header.replaceAll("[\\s\\h]+", " ");
        if (!title.equalsIgnoreCase(name) && !title.equals(Variable.titleOf(name))) {
            field = field.withAny("title", title);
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

    private char statedMark() {
        return probe.storage() instanceof Storage.Csv csv ? Objects.requireNonNullElse(csv.decimal(), '\0') : '.';
    }
}
