package rapgen.engine.plan;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rapgen.definition.calc.DataFlow;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.Variable;
import rapgen.definition.format.Format;
import rapgen.definition.report.Report;
import rapgen.engine.calc.Slots;
import rapgen.text.Glyphs;
import rapgen.value.Values;

/** The hidden fields of the levels that gather groups under a {@code rest}. */
public record RestGroups(Report report) {

    /** Innermost first. */
    public List<Integer> levels() {
        return IntStream.rangeClosed(1, report.levels().size())
                .filter(level -> report.levels().get(level - 1).choice().rest() != null)
                .boxed()
                .toList();
    }

    /** It is 1 on the lines of a level's rest, and travels with each line. */
    public Variable mark(int level) {
        return new Variable(Variable.RUN, "#REST" + level, Format.whole(1), "");
    }

    public List<Variable> marks() {
        return levels().stream().map(this::mark).toList();
    }

    public String text(int level) {
        return requireNonNull(report.levels().get(level - 1).choice().rest());
    }

    /**
     * What the rows of a rest show in the place of the fields that name a group: the text for the first, and nothing for the
     * others, since the gathered groups differ in them.
     */
    public Map<Variable, Variable> standIns(int level) {
        Report.Level own = report.levels().get(level - 1);
        Set<Variable> kept = new HashSet<>(DataFlow.of(report.calc().total()).assigned());
        report.totals().fields().forEach(field -> kept.add(field.variable()));
        for (int other = 1; other <= report.levels().size(); other++) {
            if (other != level) {
                report.levels().get(other - 1).by().forEach(field -> kept.add(field.variable()));
            }
        }
        Map<Variable, Variable> standIns = new LinkedHashMap<>();
        standIns.put(own.by().get(0).variable(), key(level));
        Stream.concat(
                        own.by().stream(),
                        Stream.of(own.heading(), own.totalText(), own.closing())
                                .filter(Objects::nonNull)
                                .flatMap(text -> text.fields().stream()))
                .map(Reference::variable)
                .filter(field -> !field.owner().equals(Variable.RUN)
                        && !kept.contains(field)
                        && report.startData().stream()
                                .noneMatch(datum -> datum.variable().equals(field)))
                .forEach(field -> standIns.putIfAbsent(
                        field, new Variable(Variable.RUN, "#NO " + field.format(), field.format(), "")));
        return standIns;
    }

    List<Variable> variables() {
        return Stream.concat(marks().stream(), levels().stream().flatMap(level -> standIns(level).values().stream()))
                .toList();
    }

    void setStandIns(Slots slots, Values values) {
        for (int level : levels()) {
            slots.codec(standIns(level).values()).setEmpty(values);
            values.setText(slots.of(key(level)), text(level));
        }
    }

    private Variable key(int level) {
        return new Variable(
                Variable.RUN, "#REST KEY" + level, new Format.Text(Math.max(1, Glyphs.width(text(level)))), "");
    }
}
