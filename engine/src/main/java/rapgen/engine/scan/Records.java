package rapgen.engine.scan;

import java.io.IOException;

/** Records, a block at a time, decoded into one thread's values. */
public interface Records {
    /** Takes the next block. Only one thread may do so at a time. False at the end. */
    boolean load() throws IOException;

    /** Decodes the block's next record. False at the end of the block. */
    boolean next() throws IOException;
}
