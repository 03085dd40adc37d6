package rapgen.definition.report;

import java.util.ArrayList;
import java.util.List;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.Variable;
import rapgen.definition.format.ValueType;
import rapgen.definition.report.Aggregate.Function;
import rapgen.problem.DefinitionException;
import rapgen.problem.Place;

/** Reads a report's {@code totals}, {@code across} and {@code group-totals}. */
record TotalsReader(Section root, ReportScope scope) {

    Totals totals() {
        List<Aggregate> entries = new ArrayList<>(entries(root));
        Totals.Across across =
                root.optional("across", entry -> across(entry, entries)).orElse(null);
        return new Totals(
                List.copyOf(entries),
                across,
                root.optional("grand-total", Entry::flag).orElse(true));
    }

    List<Report.GroupTotal> groupTotals() {
        return root.list("group-totals", entry -> {
            Section section = entry.section(List.of("by", "totals"));
            Report.GroupTotal table = new Report.GroupTotal(
                    LevelReader.by(section, scope), entries(section.has("totals") ? section : root));
            keepApart(table.by(), table.totals(), section.place());
            return table;
        });
    }

    /** On a total row, a field cannot hold both its group's value and its sum. */
    void keepApart(List<Reference> by, List<Aggregate> totals, Place place) {
        Aggregate.fields(totals).stream()
                .filter(field -> by.stream().anyMatch(other -> other.variable().equals(field.variable())))
                .forEach(
                        field -> root.problems()
                                .add(
                                        place,
                                        field.key()
                                                + " forms the groups, so it cannot be added up too. Copy it to a free field, and add up that."));
    }

    private List<Aggregate> entries(Section section) {
        List<Aggregate> entries =
                section.list("totals", this::entry).stream().distinct().toList();
        for (Aggregate entry : entries) {
            if (!entry.isPlain()
                    && entries.stream()
                                    .filter(other -> other.field()
                                            .variable()
                                            .equals(entry.field().variable()))
                                    .count()
                            > 1) {
                root.problems()
                        .add(
                                section.placeOf("totals"),
                                entry.field().key()
                                        + " cannot hold two totals. Give one of them a free field, and name "
                                        + entry.field().key() + " under \"of\".");
                break;
            }
        }
        return entries;
    }

    private Aggregate entry(Entry entry) {
        if (!entry.isSection()) {
            return checked(Aggregate.sum(scope.field(entry)), entry);
        }
        Section section = entry.section(List.of("field", "as", "of"));
        Reference field = section.required("field", scope::field).orElseThrow(DefinitionException::alreadyNoted);
        Function as = section.optional("as", name -> name.oneOf(List.of(Function.values())))
                .orElse(Function.SUM);
        Reference of = section.has("of")
                ? section.required("of", scope::field).orElseThrow(DefinitionException::alreadyNoted)
                : field;
        return checked(new Aggregate(field, as, of.variable()), entry);
    }

    private static Aggregate checked(Aggregate total, Entry entry) {
        ValueType of = total.of().type();
        if ((total.as() == Function.SUM || total.as() == Function.AVERAGE) && of != ValueType.NUMBER) {
            String name = total.of().equals(total.field().variable())
                    ? total.field().key()
                    : total.of().name();
            throw entry.problem(name + " is " + of + ", so it cannot be added up.");
        }
        ValueType result = total.as() == Function.COUNT || total.as() == Function.DISTINCT ? ValueType.NUMBER : of;
        if (total.field().variable().type() != result) {
            throw entry.problem("as: " + total.as() + " gives " + result + " here, but "
                    + total.field().key() + " is " + total.field().variable().type()
                    + ". Put it into a free field of that type, and name "
                    + total.of().name() + " under \"of\".");
        }
        if (total.field().variable().owner().equals(Variable.RUN) && !total.isPlain()) {
            throw entry.problem(
                    total.field().key() + " is set by the run, so it cannot hold a total. Use a free field.");
        }
        return total;
    }

    /** A field that is not among the totals joins them. */
    private Totals.Across across(Entry entry, List<Aggregate> totals) {
        Section section = entry.section(List.of("by", "of"));
        Variable by = section.required("by", scope::field)
                .orElseThrow(DefinitionException::alreadyNoted)
                .variable();
        Aggregate of = section.required("of", name -> {
                    Reference field = scope.field(name);
                    return totals.stream()
                            .filter(total -> total.field().variable().equals(field.variable()))
                            .findFirst()
                            .orElseGet(() -> checked(Aggregate.sum(field), name));
                })
                .orElseThrow(DefinitionException::alreadyNoted);
        if (!totals.contains(of)) {
            totals.add(of);
        }
        return new Totals.Across(by, of);
    }
}
