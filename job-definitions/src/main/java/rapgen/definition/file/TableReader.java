package rapgen.definition.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.definition.calc.Variable;
import rapgen.definition.format.Format;
import rapgen.problem.DefinitionException;
import rapgen.problem.Wording;

/** Reads the tables that a file's fields count, and sees to it that no field or table lies across the edge of a slot. */
final class TableReader {
    private static final List<String> KEYS = List.of("at", "each", "most", "unused", "name");

    private final int recordLength;
    private final Map<String, Field.Span> spans = new LinkedHashMap<>();
    private final Map<String, OccursTable> shared = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<OccursTable> unshared = new ArrayList<>();
    private int tables;

    TableReader(int recordLength) {
        this.recordLength = recordLength;
    }

    /** The tables that a field counts. The field ends at {@code end}. */
    List<OccursTable> counts(Section field, Variable count, int end) {
        if (!(count.format() instanceof Format.Numeric) || count.format().decimals() > 0) {
            field.forbid(List.of("counts"), "is for whole numbers only.");
        } else if (!field.optional("active", Entry::flag).orElse(true)) {
            field.forbid(List.of("counts"), "needs a field that is active: its table cannot be read without it.");
        }
        return field.list("counts", entry -> table(entry, end));
    }

    private OccursTable table(Entry entry, int countEnd) {
        Section section = entry.section(KEYS);
        OccursTable table = new OccursTable(
                number(section, "at", 0),
                number(section, "each", 1),
                number(section, "most", 1),
                section.optional("unused", value -> value.oneOf(List.of(OccursTable.Unused.values())))
                        .orElse(OccursTable.Unused.DROPPED),
                section.optional("name", Entry::text).orElse(""));
        long end = table.at() + (long) table.each() * table.most();
        if (end > recordLength) {
            throw entry.problem("the table takes bytes " + table.at() + " to " + (end - 1) + ", but a record has only "
                    + recordLength + ".");
        }
        if (table.at() < countEnd) {
            throw entry.problem("a table must lie after its count, at " + countEnd + " or later.");
        }
        if (++tables > OccursTable.MOST_IN_FILE) {
            throw entry.problem("there may be at most " + OccursTable.MOST_IN_FILE + " tables.");
        }
        if (table.unused() != OccursTable.Unused.SHARED) {
            requireRoom(entry, table);
            section.forbid(List.of("name"), "is for a table with unused: shared only.");
            unshared.add(table);
        } else if (table.name().isEmpty() || shared.putIfAbsent(table.name(), table) != null) {
            throw entry.problem("a shared table needs a \"name\" of its own, for its fields to give under \"in\".");
        }
        return table;
    }

    private static int number(Section section, String key, int least) {
        return section.required(key, value -> value.integer(least, Storage.LONGEST_RECORD))
                .orElseThrow(DefinitionException::alreadyNoted);
    }

    private void requireRoom(Entry entry, OccursTable table) {
        for (OccursTable other : unshared) {
            boolean nested = other.slotOf(table.at(), table.end()) >= 0 || table.slotOf(other.at(), other.end()) >= 0;
            if (other.overlaps(table.at(), table.end()) && !nested) {
                throw entry.problem("the table overlaps the one at " + other.at()
                        + ". A table within another must lie in one of its slots.");
            }
        }
        spans.forEach((name, span) -> {
            if (crosses(span, table)) {
                throw entry.problem(crossing(name, table));
            }
        });
    }

    /** The table that a field's key {@code in} names. */
    OccursTable shared(Entry entry, int at, int length) {
        OccursTable table = shared.get(entry.text());
        if (table == null) {
            throw entry.problem("no earlier field counts a shared table " + Wording.quote(entry.text()) + "."
                    + Wording.suggest(entry.text(), shared.keySet()));
        }
        if (at < table.at() || at + length > table.end()) {
            throw entry.problem("the field lies outside that table, which takes bytes " + table.at() + " to "
                    + (table.end() - 1) + ".");
        }
        return table;
    }

    /** Checks a field against the tables so far, and keeps it for those to come. */
    void place(Section field, String name, Field.Span span) {
        Stream.concat(unshared.stream(), span.within().stream())
                .filter(table -> crosses(span, table))
                .findFirst()
                .ifPresent(table -> field.problems().add(field.place(), crossing(name, table)));
        spans.put(name, span);
    }

    private static boolean crosses(Field.Span span, OccursTable table) {
        return table.overlaps(span.at(), span.end())
                && table.slotOf(span.at(), span.end()) < 0
                && !table.isSpelledBy(span);
    }

    private static String crossing(String name, OccursTable table) {
        return "field " + name + " lies across the edge of a slot of the table at " + table.at() + ", whose slots have "
                + Wording.count(table.each(), "byte") + ". Check \"at\" and \"length\".";
    }
}
