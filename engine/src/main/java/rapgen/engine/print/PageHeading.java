package rapgen.engine.print;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import rapgen.config.system.Language;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.SpecialField;
import rapgen.definition.format.Format;
import rapgen.definition.report.Report;
import rapgen.definition.report.StartDatum;
import rapgen.definition.start.KeyRange;
import rapgen.definition.start.StartParameters;
import rapgen.engine.plan.Plan;
import rapgen.spool.layout.Caption;
import rapgen.text.Glyphs;
import rapgen.value.ValuePrinter;
import rapgen.value.Values;

/** The heading of a list that has none of its own: system, title, date and page; then what the run was started with. */
final class PageHeading {
    private PageHeading() {}

    static Caption usual(Plan plan, StartParameters start) {
        Report report = plan.report();
        Language language = report.system().language();
        List<Caption.Part> parts = new ArrayList<>(List.of(
                literal(report.system().name()),
                new Caption.Fill(),
                literal(report.name()),
                new Caption.Fill(),
                literal(text(new Expression.DateConstant(start.today()), Format.date(), language) + "  "
                        + language.text(Language.Phrase.PAGE) + " "),
                new Caption.Page(false, 0)));
        List<String> given = new ArrayList<>();
        if (plan.used().contains(SpecialField.PD.variable()) && !start.asOf().equals(start.today())) {
            given.add(language.text(Language.Phrase.AS_OF) + " "
                    + text(new Expression.DateConstant(start.asOf()), Format.date(), language));
        }
        for (StartDatum datum : report.startData()) {
            String value = text(
                    requireNonNull(start.data().get(datum.variable())),
                    datum.variable().format(),
                    language);
            if (!value.isEmpty()) {
                given.add(datum.variable().title() + ": "
                        + Glyphs.cut(
                                value, Math.max(40, datum.variable().format().width())));
            }
        }
        KeyRange range = start.range();
        if (range != null && !(range.from().isEmpty() && range.to().isEmpty())) {
            given.add(language.text(Language.Phrase.KEYS) + ": " + Glyphs.cut(key(range.from()), 40) + " .. "
                    + Glyphs.cut(key(range.to()), 40));
        }
        if (!given.isEmpty()) {
            parts.add(new Caption.Literal("\n" + Glyphs.printable(String.join("   ", given))));
        }
        return new Caption(parts);
    }

    private static Caption.Literal literal(String text) {
        return new Caption.Literal(Glyphs.printable(text));
    }

    private static String key(List<Expression.Constant> parts) {
        return parts.stream().map(Object::toString).collect(joining(","));
    }

    private static String text(Expression.Constant value, Format format, Language language) {
        Values one = new Values(1);
        one.set(0, value);
        return new ValuePrinter(language).text(one, 0, format.decimals(), format);
    }
}
