package rapgen.ops.terminal;

/** Where the selector shows its screens and gets its answers. Nothing that it is given can command a terminal. */
interface Display extends AutoCloseable {

    /** There are no more answers: the pipe has ended, or Ctrl-D or Ctrl-C was pressed. */
    final class Ended extends RuntimeException {}

    void clear();

    void line(String text);

    String ask(String prompt, boolean secret);

    /** Sets the message line. It may be called from another thread. */
    void message(String text);

    /** Whether a person is there to read and correct. */
    boolean isLive();

    int width();

    /** The lines that can be shown above a question without scrolling. */
    int height();

    @Override
    void close();
}
