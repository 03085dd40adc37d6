package rapgen.definition.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Lookup;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.SpecialField;
import rapgen.definition.calc.Sum;
import rapgen.definition.calc.Template;
import rapgen.definition.calc.Variable;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.FileScope;
import rapgen.definition.syntax.Scope;
import rapgen.definition.syntax.TemplateParser;
import rapgen.problem.DefinitionException;
import rapgen.problem.Wording;

/**
 * The names that a report can use. Its parts are checked in the order in which they run, so another file's fields are
 * known from its first READ on.
 */
final class ReportScope implements Scope {
    private static final Pattern QUALIFIED = Pattern.compile("([^.#]+)(?:\\.|(?=#))(.+)");

    /** The part of the report that is being checked. */
    enum Part {
        RECORDS,
        LINE,
        TOTAL,
        PAGE,
        OTHER
    }

    private final ReportFiles files;
    private final StartData startData;
    private final Map<String, Variable> own = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> faulty;
    private final int grandLevel;
    private final Set<Sum> sums = new LinkedHashSet<>();
    private Part part = Part.RECORDS;

    ReportScope(ReportFiles files, StartData startData, List<Variable> free, Set<String> faulty, int grandLevel) {
        this.files = files;
        this.startData = startData;
        this.faulty = faulty;
        this.grandLevel = grandLevel;
        free.forEach(variable -> own.put(variable.name(), variable));
        startData.all().forEach(datum -> own.put(datum.variable().name(), datum.variable()));
    }

    ReportScope in(Part next) {
        part = next;
        return this;
    }

    List<Sum> sums() {
        return List.copyOf(sums);
    }

    Reference field(Entry entry) {
        entry.source();
        return entry.parsed(text -> field(text.strip()));
    }

    /** The text under a key, if there is one. */
    @Nullable
    Template template(Section section, String key, Part of) {
        Template text = section.optional(
                        key,
                        entry -> entry.textOrEmpty().isEmpty()
                                ? new Template(List.of())
                                : TemplateParser.parse(entry.source(), in(of), section.problems()))
                .orElse(null);
        in(Part.OTHER);
        return text;
    }

    String fileText(Variable variable) {
        return variable.isInFile() ? files.alreadyRead(variable.owner()).text() : "";
    }

    @Override
    public Reference field(String spelling) {
        Matcher qualified = QUALIFIED.matcher(spelling);
        Variable variable = qualified.matches()
                ? files.alreadyRead(qualified.group(1))
                        .scope()
                        .field(qualified.group(2))
                        .variable()
                : unqualified(spelling);
        return new Reference(files.use(variable), spelling);
    }

    private Variable unqualified(String name) {
        FileScope main = files.mainScope();
        if (faulty.contains(name)) {
            throw DefinitionException.alreadyNoted();
        }
        Variable variable = own.get(name);
        if (variable != null) {
            return variable;
        }
        if (main.has(name) || name.matches("(?i)#([0-9]+|RN)")) {
            return main.field(name).variable();
        }
        if (name.startsWith("#")) {
            return startData.numbered(name).orElseGet(() -> special(name));
        }
        List<String> known = new ArrayList<>(main.names());
        known.addAll(own.keySet());
        String hint = files.others().values().stream()
                .filter(file -> file.scope().has(name))
                .findFirst()
                .map(file -> " Did you mean \"" + file.shortname() + "." + name + "\"?")
                .orElseGet(() -> Wording.suggest(name, known));
        throw new IllegalArgumentException(
                "no field " + Wording.quote(name) + " in file " + files.main().shortname() + "." + hint);
    }

    private Variable special(String name) {
        SpecialField special = Arrays.stream(SpecialField.values())
                .filter(candidate -> name.equalsIgnoreCase("#" + candidate))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "no special field " + Wording.quote(name) + ". Known: #RN, #D1 to #D9, #DA1 to #DA9, "
                                + Wording.list(Arrays.stream(SpecialField.values())
                                        .map(known -> "#" + known)
                                        .toList()) + "."));
        if ((special == SpecialField.COUNT || special == SpecialField.LEVEL) && part != Part.TOTAL) {
            throw new IllegalArgumentException(
                    name
                            + " is known only in the section \"total\" and in total-text, having, order and a level's closing.");
        }
        if (special == SpecialField.RANK && part == Part.RECORDS) {
            throw new IllegalArgumentException(name + " is known only after the sort.");
        }
        if ((special == SpecialField.PP || special == SpecialField.PT) && part != Part.PAGE) {
            throw new IllegalArgumentException(name + " is known only in the report's heading and footing.");
        }
        return special.variable();
    }

    @Override
    public Lookup search(String file, List<Expression> key) {
        return files.search(file, key);
    }

    @Override
    public Lookup searchByNumber(String file, Expression number) {
        return files.searchByNumber(file, number);
    }

    @Override
    public Variable found(String file) {
        FileDefinition read = files.alreadyRead(file);
        if (!files.others().containsKey(read.shortname())) {
            throw new IllegalArgumentException(file + " is the main file, which always has a record.");
        }
        return files.use(Variable.found(read.shortname()));
    }

    @Override
    public Variable sum(Variable field, OptionalInt level, boolean whole) {
        if (part != Part.LINE && !(whole && part == Part.TOTAL)) {
            throw new IllegalArgumentException(
                    whole
                            ? "TOTAL is known only in the sections \"line\" and \"total\"."
                            : "RUNNING is known only in the section \"line\".");
        }
        int number = level.orElse(grandLevel);
        if (number < 1 || number > grandLevel) {
            throw new IllegalArgumentException(
                    "there is no level " + number + ". The grand total is level " + grandLevel + ".");
        }
        Sum sum = new Sum(field, number, whole);
        sums.add(sum);
        return sum.variable();
    }
}
