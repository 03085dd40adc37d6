package rapgen.engine.source;

/** A decoder that can also take its field from a whole block in one short loop. */
public interface BlockDecoder extends Runnable {
    /**
     * Gives each record the value that {@link #run} would set, or leaves it to that. It neither fails nor warns, since
     * the record may never be used. False if this block's records can only be read one by one.
     */
    boolean decodeAll(BlockColumn column);

    FieldSlot target();
}
