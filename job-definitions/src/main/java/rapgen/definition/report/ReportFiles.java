package rapgen.definition.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rapgen.config.system.ReportSystem;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Key;
import rapgen.definition.calc.Lookup;
import rapgen.definition.calc.Variable;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.FileScope;
import rapgen.problem.DefinitionException;

/** The main file of a report that is being read, and the files that its calculations have read so far. */
final class ReportFiles {
    private static final int MOST_FILES = 64;

    private final ReportSystem system;
    private final Function<String, FileDefinition> definitions;
    private final FileDefinition main;
    private final FileScope mainScope;
    private final Map<String, FileDefinition> others = new LinkedHashMap<>();
    private final Set<String> faulty = new HashSet<>();
    private final Set<String> used = new HashSet<>();
    private final Set<String> asked = new HashSet<>();

    ReportFiles(ReportSystem system, Function<String, FileDefinition> definitions, FileDefinition main) {
        this.system = system;
        this.definitions = definitions;
        this.main = main;
        this.mainScope = main.scope();
    }

    FileDefinition main() {
        return main;
    }

    ReportSystem system() {
        return system;
    }

    /** A file that the calculations need not read. */
    FileDefinition definition(String spelling) {
        return definitions.apply(spelling.toUpperCase(Locale.ROOT));
    }

    FileScope mainScope() {
        return mainScope;
    }

    Map<String, FileDefinition> others() {
        return Collections.unmodifiableMap(others);
    }

    /** A file that the report does not read, and takes only the layout of. */
    FileDefinition layout(String shortname) {
        return definitions.apply(shortname);
    }

    /** Notes that the report uses a field, or asks FOUND. */
    Variable use(Variable variable) {
        (variable.equals(Variable.found(variable.owner())) ? asked : used).add(variable.owner());
        return variable;
    }

    Set<String> reliedOn() {
        return others.keySet().stream()
                .filter(file -> used.contains(file) && !asked.contains(file))
                .collect(Collectors.toUnmodifiableSet());
    }

    FileDefinition alreadyRead(String spelling) {
        String shortname = spelling.toUpperCase(Locale.ROOT);
        if (faulty.contains(shortname)) {
            throw DefinitionException.alreadyNoted();
        }
        FileDefinition file = shortname.equals(main.shortname()) ? main : others.get(shortname);
        if (file == null) {
            throw new IllegalArgumentException(
                    "file " + definitions.apply(shortname).shortname() + " has not been read at this point. Put READ("
                            + shortname + ") in a calculation that runs earlier.");
        }
        return file;
    }

    Lookup search(String spelling, List<Expression> explicit) {
        FileDefinition file = open(spelling);
        if (!explicit.isEmpty()) {
            return lookup(file, new Key(explicit.stream().map(Key.Part::of).toList()), index(file, 1));
        }
        FileDefinition.Connection connection = Stream.concat(Stream.of(main), others.values().stream())
                .filter(from -> !from.shortname().equals(file.shortname()))
                .flatMap(from -> Stream.ofNullable(from.connections().get(file.shortname())))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no file read so far has a connection to "
                        + file.shortname() + ". Add one under \"connections\", or give the key: READ("
                        + file.shortname() + "), field."));
        connection.key().variables().forEach(this::use);
        return lookup(file, connection.key(), index(file, connection.index()));
    }

    Lookup searchByNumber(String spelling, Expression number) {
        FileDefinition file = open(spelling);
        Expression own = new Expression.ValueOf(Variable.recordNumber(file.shortname()));
        return lookup(file, new Key(List.of(Key.Part.of(number))), new Key(List.of(Key.Part.of(own))));
    }

    private static Lookup lookup(FileDefinition file, Key key, Key index) {
        List<Variable> fills = new ArrayList<>(file.variables());
        fills.add(Variable.found(file.shortname()));
        return new Lookup(file.shortname(), key, index, List.copyOf(fills));
    }

    private static Key index(FileDefinition file, int number) {
        FileDefinition.Index index = file.indexes().get(number);
        if (index == null) {
            throw new IllegalArgumentException("file " + file.shortname() + " has no index " + number
                    + ". Add it under \"indexes\" in its definition.");
        }
        return index.key();
    }

    private FileDefinition open(String spelling) {
        String shortname = spelling.toUpperCase(Locale.ROOT);
        if (shortname.equals(main.shortname())) {
            throw new IllegalArgumentException(shortname
                    + " is the main file. To look up its other records, define it again under another shortname.");
        }
        faulty.add(shortname);
        if (!system.multifile()) {
            throw new IllegalArgumentException(
                    "this system has multifile: false, so its reports cannot read other files.");
        }
        FileDefinition file = definitions.apply(shortname);
        others.put(shortname, file);
        faulty.remove(shortname);
        if (others.size() >= MOST_FILES) {
            throw new IllegalArgumentException("a report may read at most " + MOST_FILES + " files.");
        }
        return file;
    }
}
