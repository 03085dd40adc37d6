package rapgen.engine.scan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rapgen.definition.format.ValueType;
import rapgen.engine.source.BlockColumn;
import rapgen.engine.source.BlockDecoder;
import rapgen.value.Values;

/** Runs a record's decoders in order. Those that can do so have decoded their whole block beforehand. */
final class Decoding {
    private final Step[] steps;
    private final Values values;

    private static final class Step {
        final Runnable decoder;
        final BlockColumn column = new BlockColumn();
        final int slot;
        final boolean isText;
        long @Nullable [] ahead;

        Step(Runnable decoder) {
            this.decoder = decoder;
            this.slot = decoder instanceof BlockDecoder block ? block.target().slot() : -1;
            this.isText = decoder instanceof BlockDecoder block
                    && block.target().field().format().type() == ValueType.TEXT;
        }
    }

    Decoding(List<Runnable> decoders, Values values) {
        this.steps = decoders.stream().map(Step::new).toArray(Step[]::new);
        this.values = values;
    }

    void startBlock() {
        for (Step step : steps) {
            step.ahead = step.decoder instanceof BlockDecoder block && block.decodeAll(step.column)
                    ? step.column.values()
                    : null;
        }
    }

    /** {@code record} is the cursor's place in its block. */
    void run(int record) {
        for (Step step : steps) {
            long[] ahead = step.ahead;
            long value = ahead == null ? BlockColumn.UNUSUAL : ahead[record];
            if (value == BlockColumn.UNUSUAL) {
                step.decoder.run();
            } else if (step.isText) {
                values.borrowText(step.slot, step.column.bytes(), value);
            } else {
                values.set(step.slot, value);
            }
        }
    }
}
