package rapgen.definition.file;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.Variable;
import rapgen.definition.syntax.Scope;
import rapgen.problem.DefinitionException;
import rapgen.problem.Wording;

/** The fields of one file, by name or number. */
public final class FileScope implements Scope {
    private final String shortname;
    private final List<Field> fields;
    private final Map<String, Field> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> faulty;

    /** Faulty names are those of fields whose own problem is already noted. */
    FileScope(String shortname, List<Field> fields, Set<String> faulty) {
        this.shortname = shortname;
        this.fields = fields;
        this.faulty = faulty;
        fields.forEach(field -> byName.put(field.name(), field));
    }

    public boolean has(String name) {
        return byName.containsKey(name);
    }

    public List<String> names() {
        return fields.stream().map(Field::name).toList();
    }

    @Override
    public Reference field(String spelling) {
        Variable variable = spelling.equalsIgnoreCase("#RN")
                ? Variable.recordNumber(shortname)
                : definition(spelling).variable();
        return new Reference(variable, variable.name());
    }

    Field definition(String spelling) {
        boolean numbered = spelling.matches("#[0-9]{1,5}");
        if (faulty.contains(spelling) || (numbered && !faulty.isEmpty())) {
            throw DefinitionException.alreadyNoted();
        }
        if (numbered) {
            int number = Integer.parseInt(spelling.substring(1));
            if (number < 1 || number > fields.size()) {
                throw new IllegalArgumentException("no field " + number + " in file " + shortname
                        + ", whose fields are 1 to " + fields.size() + ".");
            }
            return fields.get(number - 1);
        }
        Field field = byName.get(spelling);
        if (field == null) {
            throw new IllegalArgumentException("no field " + Wording.quote(spelling) + " in file " + shortname + "."
                    + Wording.suggest(spelling, names()));
        }
        return field;
    }
}
