package rapgen.engine.source;

import rapgen.definition.file.Field;

/** A record that cannot be read. Whoever scans the file adds the place, and then skips the record or fails. */
public final class BadRecord extends RuntimeException {
    public BadRecord(String why) {
        super(why, null, false, false);
    }

    public static BadRecord in(Field field, String why) {
        return new BadRecord("field " + field.name() + ": " + why);
    }
}
