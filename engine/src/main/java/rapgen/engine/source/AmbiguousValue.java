package rapgen.engine.source;

import rapgen.definition.file.Field;

/** A value that can be read in two ways. It fails the job even where bad records are skipped, since the record is sound. */
public final class AmbiguousValue extends RuntimeException {
    public AmbiguousValue(Field field, String why) {
        super("field " + field.name() + ": " + why, null, false, false);
    }
}
