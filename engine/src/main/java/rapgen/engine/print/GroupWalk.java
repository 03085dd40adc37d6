package rapgen.engine.print;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rapgen.bytes.Bytes;
import rapgen.bytes.ReadAhead;
import rapgen.definition.calc.Reference;
import rapgen.definition.calc.SpecialField;
import rapgen.definition.calc.Sum;
import rapgen.definition.calc.Variable;
import rapgen.definition.report.Report;
import rapgen.engine.calc.Slots;
import rapgen.engine.plan.Plan;
import rapgen.engine.sortwork.Merger;
import rapgen.engine.threads.Cancellation;
import rapgen.value.RowCodec;
import rapgen.value.Scaled;
import rapgen.value.Values;

/** Walks the selected records in print order: runs the section {@code line}, finds the groups, and adds them up. */
final class GroupWalk implements Closeable {
    private final Listener listener;
    private final Values values;
    private final Values coming;
    private final RowCodec by;
    private final RowCodec carried;
    private final RowCodec[] byLevel;
    private final Runnable line;
    private final Sums[] sums;
    private final Running[] running;
    private final int grandLevel;
    private final int countSlot;
    private final Merger merger;
    private final ReadAhead records;
    /** The group fields of the row before, as it had them. */
    private final Bytes group = new Bytes();

    /** By level, the slot of its mark for a rest, or -1. */
    private final int[] restSlots;

    /** By level, the place of the open group in the group around it. At 0 it is that of the line. */
    private final long[] places;

    private final long mostLines;
    private final int rankSlot;
    private boolean started;

    /** What is done with the walk. */
    interface Listener {
        /** A group starts, and its first line is not yet calculated. */
        default void groupStart(int level) throws IOException {}

        /** A line is calculated. It is the first of the groups up to {@code newLevels}, and came from {@code row}. */
        default void line(int newLevels, GroupWalk walk, ReadAhead row, int carriedFrom) throws IOException {}

        /** A group has ended, and the values are still those of its last line. */
        void groupEnd(int level, Sums group) throws IOException;
    }

    private record Running(int level, int slot, int field, int decimals) {}

    GroupWalk(Plan plan, List<Path> runs, long mostLines, int threads, Values values, Runnable line, Listener listener)
            throws IOException {
        Report report = plan.report();
        Slots slots = plan.slots();
        this.listener = listener;
        this.values = values;
        this.coming = slots.newValues();
        this.by = slots.codec(plan.groupKey());
        this.carried = slots.codec(plan.carried());
        this.byLevel = report.levels().stream()
                .map(level ->
                        slots.codec(level.by().stream().map(Reference::variable).toList()))
                .toArray(RowCodec[]::new);
        this.line = line;
        this.grandLevel = report.grandLevel();
        this.sums = Stream.generate(() -> new Sums(added(plan), slots))
                .limit(grandLevel + 1L)
                .toArray(Sums[]::new);
        this.running = report.sums().stream()
                .filter(sum -> !sum.whole())
                .map(sum -> new Running(
                        sum.level(),
                        slots.of(sum.variable()),
                        slots.of(sum.field()),
                        sum.field().format().decimals()))
                .toArray(Running[]::new);
        this.countSlot = plan.addsWhileReading() ? slots.of(SpecialField.COUNT.variable()) : -1;
        this.restSlots = IntStream.rangeClosed(0, grandLevel)
                .map(level -> plan.rest().levels().contains(level)
                        ? slots.of(plan.rest().mark(level))
                        : -1)
                .toArray();
        this.places = new long[grandLevel + 1];
        this.mostLines = mostLines;
        Variable rank = SpecialField.RANK.variable();
        boolean ranked = plan.used().contains(rank)
                || report.body().fields().stream()
                        .anyMatch(field -> field.variable().equals(rank));
        this.rankSlot = ranked ? slots.of(rank) : -1;
        this.merger = new Merger(runs);
        this.records = new ReadAhead(merger::addNextRow, threads > 1);
    }

    /** The fields that are added up: those of {@code totals}, then any others that a TOTAL asks for. */
    static List<Variable> added(Plan plan) {
        return Stream.concat(
                        plan.summed().stream(),
                        plan.report().sums().stream().filter(Sum::whole).map(Sum::field))
                .distinct()
                .toList();
    }

    /** Walks so many records, and says whether more are left. At the end it closes all groups. */
    boolean walk(int count) throws IOException {
        for (int i = 0; i < count; i++) {
            if (!records.next()) {
                finish();
                return false;
            }
            take(records.bytes(), records.from());
        }
        return true;
    }

    void toTheEnd(Cancellation cancellation) throws IOException {
        while (walk(PrintPass.RECORDS_BETWEEN_CHECKS)) {
            cancellation.check();
        }
    }

    private void take(byte[] bytes, int row) throws IOException {
        int newLevels = !started ? grandLevel : group.standsAt(bytes, row) ? 0 : changedLevel(bytes, row);
        if (newLevels > 0) {
            endGroups(1, started ? newLevels : 0);
            startGroups(newLevels);
            started = true;
        }
        if (++places[0] > mostLines) {
            return;
        }
        int carriedFrom = by.read(bytes, row, values);
        if (newLevels > 0) {
            group.clear().add(bytes, row, carriedFrom);
        }
        carried.read(bytes, carriedFrom, values);
        if (places[0] == mostLines) {
            // The total row needs this line's texts, whose buffer is used again while lines are passed over.
            by.copy(values, values);
            carried.copy(values, values);
        }
        showRankOfLine();
        line.run();
        listener.line(newLevels, this, records, carriedFrom);
        sums[0].add(values, countSlot < 0 ? 1 : values.get(countSlot));
        for (Running sum : running) {
            values.add(sum.slot(), values, sum.field(), sum.decimals());
        }
    }

    /** The outermost level whose group ends before a row; 0 if none does. */
    private int changedLevel(byte[] bytes, int row) {
        by.read(bytes, row, coming);
        int level = byLevel.length;
        while (level > 0 && sameGroup(level)) {
            level--;
        }
        return level;
    }

    private boolean sameGroup(int level) {
        int rest = restSlots[level];
        boolean anyRest = rest >= 0 && values.get(rest) + coming.get(rest) > 0;
        return anyRest ? values.get(rest) == coming.get(rest) : byLevel[level - 1].same(values, coming);
    }

    /** A line has the place of its innermost group, or its own if there are no levels. */
    void showRankOfLine() {
        showRank(grandLevel == 1 ? 0 : 1);
    }

    /** Sets #RANK to the place of a level's open group. A rest and the whole report have none. */
    void showRank(int level) {
        if (rankSlot >= 0) {
            boolean none = level == grandLevel || (restSlots[level] >= 0 && values.get(restSlots[level]) != 0);
            values.set(rankSlot, none ? Scaled.EMPTY : places[level]);
        }
    }

    private void startGroups(int outermost) throws IOException {
        places[outermost]++;
        Arrays.fill(places, 1, outermost, 1);
        places[0] = 0;
        for (int level = outermost; level >= 1; level--) {
            listener.groupStart(level);
        }
        for (Running sum : running) {
            if (sum.level() <= outermost) {
                values.set(sum.slot(), 0);
            }
        }
    }

    private void endGroups(int innermost, int outermost) throws IOException {
        for (int level = innermost; level <= outermost; level++) {
            showRank(level);
            listener.groupEnd(level, sums[level - 1]);
            sums[level - 1].moveInto(sums[level]);
        }
    }

    private void finish() throws IOException {
        endGroups(started ? 1 : grandLevel, grandLevel);
    }

    @Override
    public void close() throws IOException {
        records.close();
        merger.close();
    }
}
