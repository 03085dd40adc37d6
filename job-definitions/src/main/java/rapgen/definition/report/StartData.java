package rapgen.definition.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rapgen.config.yaml.Section;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.TypedValues;
import rapgen.definition.calc.Variable;
import rapgen.definition.file.Declarations;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;
import rapgen.problem.Place;

/** The start data of a report that is being read. #Dn and #DAn are the nth value, as a number and as text. */
final class StartData {
    private static final Pattern NUMBERED = Pattern.compile("#D(A?)([1-9])", Pattern.CASE_INSENSITIVE);

    private final Map<Integer, StartDatum> byPosition = new TreeMap<>();
    private final ReportFiles files;
    private final Place place;

    StartData(Section root, Declarations declarations, ReportFiles files) {
        this.files = files;
        this.place = root.placeOf(root.has("start-data") ? "start-data" : "file");
        for (StartDatum datum : root.list("start-data", new StartDatumReader(declarations, files)::read)) {
            int position = byPosition.size() + 1;
            byPosition.put(position, datum.with(datum.variable(), position, null));
        }
    }

    /** The variable behind #Dn or #DAn. Using one that the report does not declare declares it. */
    Optional<Variable> numbered(String spelling) {
        Matcher name = NUMBERED.matcher(spelling);
        if (!name.matches()) {
            return Optional.empty();
        }
        boolean text = !name.group(1).isEmpty();
        int position = Integer.parseInt(name.group(2));
        Variable own = new Variable(
                Variable.REPORT,
                spelling.toUpperCase(Locale.ROOT),
                Format.parse(text ? "25" : "-12,2"),
                "Data " + position);
        StartDatum datum = byPosition.computeIfAbsent(
                position,
                unused -> new StartDatum(own, position, TypedValues.value("", own.format()), null, null, null));
        if (text == (datum.variable().type() == ValueType.TEXT)) {
            return Optional.of(datum.variable());
        }
        byPosition.put(position, datum.with(datum.variable(), position, own));
        return Optional.of(own);
    }

    /** The report's own. */
    List<StartDatum> all() {
        return List.copyOf(byPosition.values());
    }

    /** Its own, and then what only the reports that it reads as files ask for. All its files must be known by now. */
    List<StartDatum> asked() {
        List<StartDatum> asked = new ArrayList<>(byPosition.values());
        List<FileDefinition> read = Stream.concat(Stream.of(files.main()), files.others().values().stream())
                .toList();
        for (FileDefinition file : ReportInputs.reportFiles(read)) {
            Report inner = InnerReport.of((Storage.OfReport) file.storage());
            inner.startData().forEach(datum -> join(datum, inner, asked));
        }
        return List.copyOf(asked);
    }

    private void join(StartDatum datum, Report inner, List<StartDatum> asked) {
        Variable wanted = datum.variable();
        int index = IntStream.range(0, asked.size())
                .filter(i -> asked.get(i).answers(datum))
                .findFirst()
                .orElse(-1);
        if (index < 0) {
            // Owned by the run, so that it is never taken for a free field of the same name.
            Variable passed = new Variable(Variable.RUN, wanted.name(), wanted.format(), wanted.title());
            asked.add(datum.with(passed, datum.isNumbered() ? datum.position() : 0, null));
            return;
        }
        StartDatum outer = asked.get(index);
        if (datum.isNumbered()) {
            return;
        }
        if (outer.variable().type() != wanted.type()) {
            throw place.problem(
                    "the start data " + wanted.name() + " is " + wanted.type() + " in report " + inner.code()
                            + ", which this report reads, but is also asked for as "
                            + outer.variable().type()
                            + ". Give both the same kind of format, or rename one.");
        }
        if (index >= byPosition.size() && !haveOneDefault(outer, datum)) {
            throw place.problem("report " + inner.code()
                    + " and another that this report reads have different defaults for " + wanted.name()
                    + ", but they get the same value. Add it to \"start-data\" here, or rename one.");
        }
        if (outer.choices() == null) {
            asked.set(index, outer.with(datum.choices()));
        }
    }

    private static boolean haveOneDefault(StartDatum one, StartDatum other) {
        Expression.Constant first = one.fallback();
        Expression.Constant second = other.fallback();
        if (first != null && second != null) {
            return Choices.same(first, second);
        }
        return first == null && second == null && Objects.equals(one.calculation(), other.calculation());
    }
}
