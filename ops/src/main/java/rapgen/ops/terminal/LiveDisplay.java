package rapgen.ops.terminal;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.InfoCmp.Capability;
import rapgen.problem.RunFailure;
import rapgen.text.Glyphs;

/** A real terminal, with line editing. The message line stands below the line that is being typed, and may change meanwhile. */
final class LiveDisplay implements Display {

    private static final String AMBER = "\033[38;5;172m";
    private static final String PLAIN = "\033[0m";

    /** A blank line, and two for the message. */
    private static final int BELOW_QUESTION = 3;

    private final Terminal terminal;
    private final LineReader reader;
    private final boolean coloured;
    private String message = "";
    private boolean asking;

    private LiveDisplay(Terminal terminal) {
        this.terminal = terminal;
        this.reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .variable(LineReader.DISABLE_HISTORY, true)
                .build();
        this.coloured = System.getenv("NO_COLOR") == null
                && Objects.requireNonNullElse(terminal.getNumericCapability(Capability.max_colors), 0) >= 256;
    }

    /** Nothing if input or output is not a terminal that can move its cursor. */
    @SuppressWarnings("SystemConsoleNull")
    static Optional<Display> open() {
        if (System.console() == null) {
            return Optional.empty();
        }
        try {
            Terminal terminal =
                    TerminalBuilder.builder().system(true).dumb(true).build();
            if (terminal.getStringCapability(Capability.save_cursor) != null) {
                return Optional.of(new LiveDisplay(terminal));
            }
            terminal.close();
            return Optional.empty();
        } catch (IOException e) {
            throw RunFailure.of("cannot use the terminal", e);
        }
    }

    @Override
    public synchronized void clear() {
        terminal.puts(Capability.clear_screen);
    }

    @Override
    public synchronized void line(String text) {
        terminal.writer().println(amber(Glyphs.printable(text)));
    }

    @Override
    public String ask(String prompt, boolean secret) {
        synchronized (this) {
            // Makes room below, so that drawing the message never scrolls the prompt away.
            terminal.writer().print("\n".repeat(BELOW_QUESTION));
            terminal.puts(Capability.parm_up_cursor, BELOW_QUESTION);
            asking = true;
            drawMessage();
        }
        try {
            return reader.readLine(
                    amber(Glyphs.printable(prompt).replace("%", "%%")), secret ? Character.valueOf('*') : null);
        } catch (EndOfFileException | UserInterruptException e) {
            throw new Ended();
        } finally {
            synchronized (this) {
                asking = false;
                terminal.puts(Capability.clr_eos);
                terminal.flush();
            }
        }
    }

    @Override
    public synchronized void message(String text) {
        message = Glyphs.printable(text);
        if (asking) {
            drawMessage();
        }
    }

    @Override
    public boolean isLive() {
        return true;
    }

    @Override
    public int width() {
        return terminal.getColumns() > 0 ? terminal.getColumns() : 80;
    }

    @Override
    public int height() {
        return (terminal.getRows() > 0 ? terminal.getRows() : 24) - 1 - BELOW_QUESTION;
    }

    @Override
    public void close() {
        try {
            terminal.close();
        } catch (IOException e) {
            throw RunFailure.of("cannot restore the terminal", e);
        }
    }

    private void drawMessage() {
        terminal.puts(Capability.save_cursor);
        terminal.puts(Capability.parm_down_cursor, 2);
        terminal.puts(Capability.carriage_return);
        terminal.puts(Capability.clr_eos);
        terminal.writer().print(amber(Glyphs.cut(message, 2 * width() - 2)));
        terminal.puts(Capability.restore_cursor);
        terminal.flush();
    }

    private String amber(String text) {
        return coloured ? AMBER + text + PLAIN : text;
    }
}
