package rapgen.engine.source.fixed;

/** The next record's end cannot be found. Nothing after it can be read, so it is never skipped. */
final class BadFraming extends RuntimeException {
    BadFraming(String why) {
        super(why, null, false, false);
    }
}
