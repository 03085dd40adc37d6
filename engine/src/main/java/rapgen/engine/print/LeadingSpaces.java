package rapgen.engine.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import rapgen.bytes.Bytes;
import rapgen.definition.calc.Variable;
import rapgen.definition.format.ValueType;
import rapgen.engine.calc.Slots;
import rapgen.engine.environment.RunContext;
import rapgen.engine.sortwork.EntryWriter;
import rapgen.engine.sortwork.KeyBytes;
import rapgen.engine.sortwork.KeyWriter;
import rapgen.engine.sortwork.Merger;
import rapgen.engine.sortwork.SortWork;
import rapgen.problem.Wording;
import rapgen.text.Unicode;
import rapgen.value.RowCodec;
import rapgen.value.Values;

/**
 * Warns of groups whose texts differ only by spaces at their start, which look like one group with two totals. The
 * first value of each group is glanced at. Only if such a pair is possible are the groups read again, and sorted.
 */
final class LeadingSpaces {
    private final Slots slots;
    private final RowCodec group;
    private final Watch[] watches;

    private static final class Watch {
        final Variable field;
        final int slot;
        boolean mayStartWithSpace;
        int shortest = Integer.MAX_VALUE;
        int longest;

        Watch(Variable field, int slot) {
            this.field = field;
            this.slot = slot;
        }

        /** Codes that are aligned to the right have one length, so each of them has its one spelling. */
        boolean mayHavePair() {
            return mayStartWithSpace && shortest < longest;
        }
    }

    LeadingSpaces(List<Variable> by, Slots slots) {
        this.slots = slots;
        this.group = slots.codec(by);
        this.watches = by.stream()
                .filter(field -> field.type() == ValueType.TEXT)
                .map(field -> new Watch(field, slots.of(field)))
                .toArray(Watch[]::new);
    }

    void groupStarts(Values values) {
        for (Watch watch : watches) {
            int length = values.textTo(watch.slot) - values.textFrom(watch.slot);
            if (length > 0) {
                byte first = values.textBytes(watch.slot)[values.textFrom(watch.slot)];
                watch.mayStartWithSpace =
                        watch.mayStartWithSpace || (first <= ' ' && startsWithSpace(first, values, watch.slot));
                watch.shortest = Math.min(watch.shortest, length);
                watch.longest = Math.max(watch.longest, length);
            }
        }
    }

    /** Of the bytes beyond ASCII, only these can begin a space. */
    private static boolean startsWithSpace(byte first, Values values, int slot) {
        return (first >= 0 || first == (byte) 0xC2 || (first >= (byte) 0xE1 && first <= (byte) 0xE3))
                && Unicode.isSpace(values.text(slot).charAt(0));
    }

    /** Each row of the runs starts with the fields of its group. */
    void warn(List<Path> runs, RunContext context) throws IOException {
        for (Watch watch : watches) {
            if (watch.mayHavePair()) {
                warnOfPairs(watch, SortWork.sort(spellings(watch, runs, context), context), context);
            }
        }
    }

    /** A work file with each group's text, under that text without its spaces. */
    private Path spellings(Watch watch, List<Path> runs, RunContext context) throws IOException {
        Path file = context.scratchFile();
        RowCodec text = slots.codec(List.of(watch.field));
        Values values = slots.newValues();
        Values before = slots.newValues();
        KeyWriter bare = out -> {
            byte[] bytes = Unicode.stripLeading(values.text(watch.slot)).getBytes(UTF_8);
            KeyBytes.text(Arrays.copyOf(bytes, bytes.length + Bytes.SLACK), 0, bytes.length, out);
        };
        try (Merger rows = new Merger(runs);
                EntryWriter out = new EntryWriter(file)) {
            while (rows.next()) {
                context.cancellation().check();
                group.read(rows.entry().bytes(), rows.entry().keyTo(), values);
                if (!text.same(values, before)) {
                    text.copy(values, before);
                    out.add(bare, text, values);
                }
            }
        }
        return file;
    }

    private void warnOfPairs(Watch watch, List<Path> sorted, RunContext context) throws IOException {
        RowCodec row = slots.codec(List.of(watch.field));
        Values values = slots.newValues();
        String before = "";
        String counted = "";
        String example = "";
        long pairs = 0;
        try (Merger texts = new Merger(sorted)) {
            while (texts.next()) {
                context.cancellation().check();
                row.read(texts.entry().bytes(), texts.entry().keyTo(), values);
                String text = values.text(watch.slot);
                String bare = Unicode.stripLeading(text);
                if (!text.equals(before) && bare.equals(Unicode.stripLeading(before)) && !bare.equals(counted)) {
                    example = pairs++ == 0 ? Wording.quote(before) + " and " + Wording.quote(text) : example;
                    counted = bare;
                }
                before = text;
            }
        }
        if (pairs > 0) {
            String name = watch.field.name();
            context.warnings()
                    .note("values of " + name + " that differ only by spaces at their start have totals of their own: "
                            + example + (pairs > 1 ? ", and " + (pairs - 1) + " more like them" : "")
                            + ". Mend the data, or group by a field that is set to TRIM(" + name + ").");
        }
    }
}
