package rapgen.definition.file;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.config.password.PasswordHash;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Key;
import rapgen.definition.calc.Statement;
import rapgen.definition.calc.Variable;
import rapgen.problem.Place;

/**
 * One file, as its definition or one of its variants describes it.
 *
 * @param skipsBadRecords whether a record that cannot be read is skipped with a warning, rather than failing the job
 * @param password the hash that a designer must match
 * @param active false if this installation does not have the file
 * @param subsystem the group, 0 to 9, that it is listed in
 */
public record FileDefinition(
        String shortname,
        String text,
        String help,
        Storage storage,
        List<Field> fields,
        Map<Integer, Index> indexes,
        Map<String, Connection> connections,
        Reading reading,
        Map<String, Reading> variants,
        boolean skipsBadRecords,
        Expectations expected,
        @Nullable PasswordHash password,
        boolean hidden,
        boolean active,
        int subsystem) {
    /** An order that the engine provides. In one that is unique, no two records may have the same key. */
    public record Index(Key key, String name, boolean unique) {}

    /** The key, made of this file's fields, into an index of another file. */
    public record Connection(Key key, int index, Place place) {}

    /**
     * What happens to each record, which a variant can change.
     *
     * @param only other records are skipped
     * @param writes the fields that a report may change in the file
     */
    public record Reading(@Nullable Expression only, List<Statement> calc, List<Field> writes) {}

    /** The file as one of its variants reads it. */
    public FileDefinition with(Reading variant) {
        return new FileDefinition(
                shortname,
                text,
                help,
                storage,
                fields,
                indexes,
                connections,
                variant,
                Map.of(),
                skipsBadRecords,
                expected,
                password,
                hidden,
                active,
                subsystem);
    }

    public FileDefinition with(Storage other) {
        return new FileDefinition(
                shortname,
                text,
                help,
                other,
                fields,
                indexes,
                connections,
                reading,
                variants,
                skipsBadRecords,
                expected,
                password,
                hidden,
                active,
                subsystem);
    }

    /** The same file, with variants that read as they do but change nothing. */
    public FileDefinition withoutWrites() {
        Map<String, Reading> reads = new TreeMap<>(variants);
        reads.replaceAll((name, variant) -> new Reading(variant.only(), variant.calc(), List.of()));
        return new FileDefinition(
                shortname,
                text,
                help,
                storage,
                fields,
                indexes,
                connections,
                reading,
                reads,
                skipsBadRecords,
                expected,
                password,
                hidden,
                active,
                subsystem);
    }

    /** All that reading a record sets. */
    public List<Variable> variables() {
        return Stream.concat(fields.stream().map(Field::variable), Stream.of(Variable.recordNumber(shortname)))
                .toList();
    }

    public FileScope scope() {
        return new FileScope(shortname, fields, Set.of());
    }

    /** Whether it is several files read as one: it is a union, or its name has a *. */
    public boolean isSeveral() {
        return storage instanceof Storage.Union
                || (storage instanceof Storage.OnDisk disk && disk.name().isPattern());
    }

    /** Whether its records come from a report or from other files. */
    public boolean isDerived() {
        return storage instanceof Storage.OfReport || storage instanceof Storage.Union;
    }

    /** The files of a union. Other kinds have none. */
    public List<FileDefinition> members() {
        return storage instanceof Storage.Union union ? union.members() : List.of();
    }

    /** The field that fills one of a union's, if this file has it. */
    public Optional<Field> fieldFor(Field ofUnion) {
        return ofUnion.position() instanceof Field.Headed headed
                ? fields.stream()
                        .filter(field -> field.name().equalsIgnoreCase(headed.header()))
                        .findFirst()
                : Optional.empty();
    }
}
