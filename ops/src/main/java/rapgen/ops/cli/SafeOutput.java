package rapgen.ops.cli;

import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import rapgen.designer.preview.TextTable;
import rapgen.text.Glyphs;

/** A command's output and its warnings, with nothing in them that a terminal would obey. */
record SafeOutput(CommandLine line) {
    void say(String text) {
        text.lines().map(Glyphs::printable).forEach(line.getOut()::println);
        line.getOut().flush();
    }

    void warn(String text) {
        ("warning: " + text).lines().map(Glyphs::printable).forEach(line.getErr()::println);
        line.getErr().flush();
    }

    void table(List<String> titles, Stream<List<String>> rows) {
        say(TextTable.of(titles, rows));
    }
}
