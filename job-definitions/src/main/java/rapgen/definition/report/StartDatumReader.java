package rapgen.definition.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.SpecialField;
import rapgen.definition.calc.TypedValues;
import rapgen.definition.calc.Variable;
import rapgen.definition.file.Declarations;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.syntax.ExpressionParser;
import rapgen.definition.syntax.Scope;
import rapgen.problem.DefinitionException;
import rapgen.problem.Wording;

/** Reads the items of {@code start-data} in order. A calculated default may use those before it. */
final class StartDatumReader {
    private final Declarations declarations;
    private final ReportFiles files;
    private final Map<String, Variable> known = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    StartDatumReader(Declarations declarations, ReportFiles files) {
        this.declarations = declarations;
        this.files = files;
        Stream.of(SpecialField.DD, SpecialField.PD)
                .map(SpecialField::variable)
                .forEach(date -> known.put(date.name(), date));
    }

    StartDatum read(Entry entry) {
        Section section = entry.section(List.of("name", "format", "prompt", "default", "choices"));
        // Read before the name and format can end the item, so that a wrong key in them is told at once.
        Optional<Section> calculated = inner(section, "default", List.of("calc"));
        Optional<Section> inFile = inner(section, "choices", List.of("file", "field", "text"));
        Variable variable = declarations.read(section, "prompt");
        Expression.Constant fallback = calculated.isPresent()
                ? null
                : section.optional("default", value -> value(value, variable)).orElse(null);
        Expression calculation = calculated
                .flatMap(keys -> keys.required(
                        "calc",
                        calc -> ExpressionParser.parse(calc.source(), new Known(), variable.type(), keys.problems())))
                .orElse(null);
        Choices choices = section.optional(
                        "choices",
                        value -> inFile.isPresent() ? inFile(inFile.get(), variable) : listed(value, variable))
                .orElse(null);
        StartDatum datum = new StartDatum(variable, 0, fallback, calculation, choices, null);
        if (fallback != null
                && choices instanceof Choices.Listed listed
                && !listed.has(fallback)
                && !datum.isBlankDefault(fallback)) {
            section.problems()
                    .add(
                            section.placeOf("default"),
                            "the default " + Wording.quote(fallback.toString())
                                    + " is not among the choices. Add it to them, or take one of them.");
        }
        known.put(variable.name(), variable);
        return datum;
    }

    private static Optional<Section> inner(Section section, String key, List<String> keys) {
        return Optional.ofNullable(section.entries().get(key))
                .filter(Entry::isSection)
                .map(entry -> entry.section(keys));
    }

    private static Expression.Constant value(Entry entry, Variable variable) {
        return entry.parsed(text -> TypedValues.value(text, variable.format()));
    }

    private static Choices listed(Entry entry, Variable variable) {
        if (!entry.isList() || entry.list(item -> item).isEmpty()) {
            throw entry.problem("choices is a list, such as [N, S], or a file's field, such as {file: CU, field: id}.");
        }
        Function<Entry, Expression.Constant> choice = item -> {
            if (item.textOrEmpty().isBlank()) {
                throw item.problem("a choice cannot be blank. To let the question go unanswered, add default: \"\".");
            }
            return value(item, variable);
        };
        return new Choices.Listed(entry.list(choice).stream().distinct().toList());
    }

    private Choices inFile(Section section, Variable variable) {
        FileDefinition file =
                section.required("file", this::fileOfChoices).orElseThrow(DefinitionException::alreadyNoted);
        Function<Entry, Variable> named =
                entry -> entry.parsed(file.scope()::field).variable();
        Variable text = section.optional("text", named).orElse(null);
        Variable field = section.required("field", named).orElseThrow(DefinitionException::alreadyNoted);
        if (field.type() != variable.type()) {
            throw section.placeOf("field")
                    .problem(field.name() + " is " + field.type() + ", but " + variable.name() + " is "
                            + variable.type() + ". Give both the same kind of format.");
        }
        return new Choices.InFile(files.system(), file, field, text);
    }

    private FileDefinition fileOfChoices(Entry entry) {
        FileDefinition file = entry.parsed(files::definition);
        if (!ReportInputs.reportFiles(List.of(file)).isEmpty()) {
            throw entry.problem("file " + file.shortname() + " is made by a report, which cannot run before the start."
                    + " Take the choices from a file that the report reads.");
        }
        return file;
    }

    /** What is known before any file is read. */
    private final class Known implements Scope {
        @Override
        public Reference field(String spelling) {
            Variable variable = known.get(spelling);
            if (variable == null) {
                throw declarations.faulty().contains(spelling)
                        ? DefinitionException.alreadyNoted()
                        : unknown(Wording.quote(spelling));
            }
            return new Reference(variable, variable.name());
        }

        @Override
        public Variable found(String file) {
            throw unknown("FOUND");
        }

        @Override
        public Variable sum(Variable field, OptionalInt level, boolean whole) {
            throw unknown("totals");
        }

        private IllegalArgumentException unknown(String what) {
            return new IllegalArgumentException("a default is worked out before the run, so it cannot use " + what
                    + ". It can use " + Wording.list(known.keySet()) + ".");
        }
    }
}
