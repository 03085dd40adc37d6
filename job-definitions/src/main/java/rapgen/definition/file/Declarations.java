package rapgen.definition.file;

import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.definition.calc.Variable;
import rapgen.definition.format.Format;
import rapgen.definition.syntax.StatementParser;
import rapgen.problem.DefinitionException;
import rapgen.problem.Wording;

/** Reads the name, format and title that every kind of field has, and keeps the names apart. */
public final class Declarations {
    public static final int MOST_FIELDS = 2000;

    private final String owner;
    private final Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> faulty = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    public Declarations(String owner, Collection<String> takenNames) {
        this.owner = owner;
        taken.addAll(takenNames);
    }

    public Variable read(Section section, String titleKey) {
        Optional<String> name = section.required("name", this::name);
        Optional<Format> format = section.required("format", entry -> entry.parsed(Format::parse));
        Optional<String> title = section.optional(titleKey, Entry::textOrEmpty);
        if (name.isEmpty() || format.isEmpty()) {
            faulty.add(name.orElse(""));
            throw DefinitionException.alreadyNoted();
        }
        return new Variable(owner, name.get(), format.get(), title.orElse(Variable.titleOf(name.get())));
    }

    /** The names whose declaration has a problem. Their uses need no message of their own. */
    public Set<String> faulty() {
        return faulty;
    }

    private String name(Entry entry) {
        String name = entry.matching("[\\p{L}_][\\p{L}\\d_]{0,63}", "a letter, then up to 63 letters, digits and _");
        if (StatementParser.isReserved(name)) {
            throw entry.problem(Wording.quote(name) + " is a word of the calculation language. Choose another name.");
        }
        if (!taken.add(name)) {
            throw entry.problem("there is already a field " + Wording.quote(name) + ". Choose another name.");
        }
        if (taken.size() > MOST_FIELDS) {
            throw entry.problem("there may be at most " + MOST_FIELDS + " fields.");
        }
        return name;
    }
}
