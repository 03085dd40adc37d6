package rapgen.engine.source.text;

/** The last rows of a separated file that are not empty. They may be any text, so they are never split into cells. */
record Footer(int rows, byte separator) {
    static final Footer NONE = new Footer(0, (byte) ',');

    /** Where the footer would start if the file ended at {@code end}; 0 if no record stands before it. */
    int start(byte[] bytes, int end, Delimiters marks) {
        int start = end;
        for (int row = 0; row < rows && start > 0; row++) {
            while (start > 0 && isFiller(bytes[start - 1])) {
                start--;
            }
            start = marks.afterLastRecord(start);
        }
        return start;
    }

    private boolean isFiller(byte next) {
        return next == separator || next == ' ' || next == '\t' || next == '\r' || next == '\n' || next == '"';
    }
}
