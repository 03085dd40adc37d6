package rapgen.engine.scan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rapgen.bytes.Bytes;
import rapgen.definition.calc.Key;
import rapgen.definition.calc.Variable;
import rapgen.definition.file.FileDefinition;
import rapgen.engine.calc.KeyText;
import rapgen.engine.calc.Slots;
import rapgen.engine.environment.RunContext;
import rapgen.engine.sortwork.EntryReader;
import rapgen.engine.sortwork.KeyWriter;
import rapgen.engine.sortwork.Merger;
import rapgen.engine.threads.Cancellation;
import rapgen.engine.warning.Warnings;
import rapgen.problem.RunFailure;
import rapgen.value.RowCodec;
import rapgen.value.Values;

/** Holds a file to its unique indexes. Each costs a reading and a sort of its own, so other files pay nothing. */
public final class UniqueKeys {
    private final Key key;
    private final Slots slots;
    private final RowCodec row;
    private final Values values;

    /** A record whose key an earlier one has. */
    private record Repeat(String key, long position, long earlier) {}

    private UniqueKeys(Key key, Slots slots) {
        this.key = key;
        this.slots = slots;
        this.row = slots.codec(key.variables());
        this.values = slots.newValues();
    }

    /** Fails at the first record that repeats a key. {@code used} is what the run reads of the file. */
    public static void require(FileDefinition file, Set<Variable> used, Slots slots, RunContext context)
            throws IOException {
        for (FileDefinition member : file.members()) {
            Set<Variable> usedOfUnion = FileScan.used(file, used);
            Set<Variable> usedOfMember = new HashSet<>();
            file.fields().stream()
                    .filter(field -> usedOfUnion.contains(field.variable()))
                    .forEach(field -> member.fieldFor(field).ifPresent(own -> usedOfMember.add(own.variable())));
            require(member, usedOfMember, new Slots(member.variables()), context);
        }
        for (Map.Entry<Integer, FileDefinition.Index> index : file.indexes().entrySet()) {
            if (index.getValue().unique()) {
                UniqueKeys keys = new UniqueKeys(index.getValue().key(), slots);
                SortedFile.Sorted sorted = keys.sort(file, used, context);
                Repeat repeat = keys.firstRepeat(sorted.runs(), context.cancellation());
                if (repeat != null) {
                    throw new RunFailure(
                            sorted.input().described(repeat.position(), null) + ": the key " + repeat.key()
                                    + " is also that of "
                                    + sorted.input().described(repeat.earlier(), repeat.position()) + ", but index "
                                    + index.getKey() + " of file "
                                    + file.shortname()
                                    + " is unique. Remove one of the two, or add the field that tells them apart to the index.");
                }
            }
        }
    }

    private SortedFile.Sorted sort(FileDefinition file, Set<Variable> used, RunContext context) throws IOException {
        // A record that the run skips for a fault in another field is not there.
        Set<Variable> decoded = file.skipsBadRecords() ? used : Set.of();
        SortedFile.Request request = new SortedFile.Request(
                file,
                decoded,
                compiler -> KeyWriter.index(key, compiler),
                bytes -> true,
                List.copyOf(key.variables()),
                true);
        return SortedFile.read(request, slots, context, new Warnings());
    }

    /** The sort is stable, so records with one key come in the order of the file. */
    private @Nullable Repeat firstRepeat(List<Path> runs, Cancellation cancellation) throws IOException {
        KeyText text = new KeyText(key, slots, values);
        Bytes before = new Bytes();
        Bytes current = new Bytes();
        long earlier = 0;
        Repeat first = null;
        try (Merger merger = new Merger(runs)) {
            while (merger.next()) {
                cancellation.check();
                EntryReader entry = merger.entry();
                long position = Bytes.littleEndian(entry.bytes(), row.read(entry.bytes(), entry.keyTo(), values));
                current.clear().add(entry.bytes(), entry.keyFrom(), entry.keyTo());
                if (!current.sameAs(before)) {
                    before.clear().add(current);
                    earlier = position;
                } else if (first == null || position < first.position()) {
                    first = new Repeat(text.now(), position, earlier);
                }
            }
        }
        for (Path run : runs) {
            Files.delete(run);
        }
        return first;
    }
}
