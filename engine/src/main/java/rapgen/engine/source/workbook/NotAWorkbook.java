package rapgen.engine.source.workbook;

/** A file that is packed as a workbook is, but is something else. Its message says what: "a Word document". */
final class NotAWorkbook extends RuntimeException {
    NotAWorkbook(String what) {
        super(what, null, false, false);
    }

    static NotAWorkbook locked() {
        return new NotAWorkbook("a workbook with a password");
    }
}
