package rapgen.definition.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.definition.calc.TypedValues;
import rapgen.definition.calc.Variable;
import rapgen.definition.file.Declarations;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;

/** The start data of a report that is being read. #Dn and #DAn are the nth value, as a number and as text. */
final class StartData {
    private static final Pattern NUMBERED = Pattern.compile("#D(A?)([1-9])", Pattern.CASE_INSENSITIVE);

    private final Map<Integer, StartDatum> byPosition = new TreeMap<>();

    StartData(Section root, Declarations declarations) {
        for (StartDatum datum : root.list("start-data", entry -> read(entry, declarations))) {
            int position = byPosition.size() + 1;
            byPosition.put(position, new StartDatum(datum.variable(), position, datum.fallback(), null));
        }
    }

    private static StartDatum read(Entry entry, Declarations declarations) {
        Section section = entry.section(List.of("name", "format", "prompt", "default"));
        Variable variable = declarations.read(section, "prompt");
        return new StartDatum(
                variable,
                0,
                section.optional("default", value -> value.parsed(text -> TypedValues.value(text, variable.format())))
                        .orElse(null),
                null);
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
                position, unused -> new StartDatum(own, position, TypedValues.value("", own.format()), null));
        if (text == (datum.variable().type() == ValueType.TEXT)) {
            return Optional.of(datum.variable());
        }
        byPosition.put(position, new StartDatum(datum.variable(), position, datum.fallback(), own));
        return Optional.of(own);
    }

    List<StartDatum> all() {
        return List.copyOf(byPosition.values());
    }
}
