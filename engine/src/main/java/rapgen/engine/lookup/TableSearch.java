package rapgen.engine.lookup;

import rapgen.bytes.Bytes;
import rapgen.engine.calc.CompiledLookup;
import rapgen.engine.sortwork.Entries;
import rapgen.engine.sortwork.KeyWriter;
import rapgen.engine.threads.Cancellation;
import rapgen.value.RowCodec;
import rapgen.value.Values;

/** One READ or FOR EACH of one thread. */
final class TableSearch implements CompiledLookup {
    private final LookupTable table;
    private final KeyWriter probe;
    private final RowCodec row;
    private final Values values;
    private final int foundSlot;
    private final Cancellation cancellation;
    private final Runnable missed;
    private Bytes key = new Bytes();
    private Bytes keyBefore = new Bytes();
    /** The record that was found. Its fields borrow their text from here. */
    private Bytes found = new Bytes();

    private Bytes candidate = new Bytes();
    private long position;

    /** Whether {@link #found} is the first record with the last key. The lines of one order all ask for the same. */
    private boolean holdsFirst;

    /** {@code missed} runs when a READ finds nothing, while the fields that its key is made of are still there. */
    TableSearch(
            LookupTable table,
            KeyWriter probe,
            RowCodec row,
            Values values,
            int foundSlot,
            Cancellation cancellation,
            Runnable missed) {
        this.table = table;
        this.probe = probe;
        this.row = row;
        this.values = values;
        this.foundSlot = foundSlot;
        this.cancellation = cancellation;
        this.missed = missed;
    }

    @Override
    public boolean first() {
        if (find()) {
            return true;
        }
        leaveEmpty();
        return false;
    }

    @Override
    public void read() {
        if (!find()) {
            missed.run();
            leaveEmpty();
        }
    }

    @Override
    public boolean next() {
        cancellation.check();
        position++;
        holdsFirst = false;
        return take();
    }

    private boolean find() {
        Bytes before = key;
        key = keyBefore;
        keyBefore = before;
        probe.write(key.clear());
        if (holdsFirst && key.sameAs(before)) {
            return show();
        }
        position = table.find(key, position, candidate);
        holdsFirst = take();
        return holdsFirst;
    }

    private void leaveEmpty() {
        row.setEmpty(values);
        values.set(foundSlot, 0);
    }

    private boolean take() {
        if (!table.fetch(position, key, candidate)) {
            return false;
        }
        Bytes spare = found;
        found = candidate;
        candidate = spare;
        return show();
    }

    private boolean show() {
        row.read(found.array(), Entries.keyEnd(found.array(), 0), values);
        values.set(foundSlot, 1);
        return true;
    }
}
