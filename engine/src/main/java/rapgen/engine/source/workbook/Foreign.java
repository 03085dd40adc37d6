package rapgen.engine.source.workbook;

/** A file that is packed as a workbook is, but is something else. Its message says what: "a Word document". */
final class Foreign extends RuntimeException {
    Foreign(String what) {
        super(what, null, false, false);
    }

    static Foreign locked() {
        return new Foreign("a workbook with a password");
    }
}
