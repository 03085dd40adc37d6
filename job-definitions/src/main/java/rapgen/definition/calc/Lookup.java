package rapgen.definition.calc;

import java.util.List;

/**
 * A search in another file.
 *
 * @param key made of fields that are at hand
 * @param index made of that file's fields
 * @param fills every variable that the search sets
 */
public record Lookup(String file, Key key, Key index, List<Variable> fills) {}
