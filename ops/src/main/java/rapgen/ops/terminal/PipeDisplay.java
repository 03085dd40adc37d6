package rapgen.ops.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import rapgen.problem.RunFailure;
import rapgen.text.Glyphs;

/** Takes one answer a line, and writes the dialogue as plain text. */
final class PipeDisplay implements Display {

    private final BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    private final PrintWriter out;

    PipeDisplay(PrintWriter out) {
        this.out = out;
    }

    @Override
    public void clear() {
        out.println();
    }

    @Override
    public void line(String text) {
        out.println(Glyphs.printable(text));
    }

    @Override
    public String ask(String prompt, boolean secret) {
        try {
            String answer = in.readLine();
            line(prompt + (secret || answer == null ? "" : answer));
            if (answer == null) {
                throw new Ended();
            }
            return answer.replace("\uFEFF", "");
        } catch (IOException e) {
            throw RunFailure.of("cannot read the answers", e);
        }
    }

    @Override
    public void message(String text) {
        line(text);
    }

    @Override
    public boolean isLive() {
        return false;
    }

    @Override
    public int width() {
        return 132;
    }

    @Override
    public int height() {
        return Integer.MAX_VALUE;
    }

    @Override
    public void close() {
        out.flush();
    }
}
