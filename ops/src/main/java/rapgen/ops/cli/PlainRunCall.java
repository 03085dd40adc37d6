package rapgen.ops.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * Reads the usual calls of {@code rapgen run} without picocli, which takes a quarter of a small report's time to start.
 * Any other call, and every wrong one, is left to picocli.
 */
final class PlainRunCall {
    private PlainRunCall() {}

    /** The words are {@code run}, a code, and then options with their values, each option once. */
    static Optional<RunCommand> read(String[] words) {
        if (words.length < 2 || words.length % 2 != 0 || !words[0].equals("run") || !isValue(words[1])) {
            return Optional.empty();
        }
        RunCommand command = new RunCommand();
        command.start = new StartOptions();
        command.homeOption = new HomeOption();
        command.start.code = words[1];
        Set<String> seen = new HashSet<>();
        for (int at = 2; at < words.length; at += 2) {
            if (!seen.add(words[at]) || !isValue(words[at + 1]) || !set(command, words[at], words[at + 1])) {
                return Optional.empty();
            }
        }
        return Optional.of(command);
    }

    private static boolean isValue(String word) {
        return !word.isEmpty() && !word.startsWith("-");
    }

    private static boolean set(RunCommand command, String option, String value) {
        try {
            switch (option) {
                case "--home" -> command.homeOption.given = Path.of(value);
                case "--out" -> command.out = Path.of(value);
                case "--format" -> command.format = value;
                case "--level" -> command.start.level = Integer.valueOf(value);
                case "--index" -> command.start.index = Integer.valueOf(value);
                case "--from" -> command.start.from = value;
                case "--to" -> command.start.to = value;
                case "--today" -> command.start.today = value;
                case "--as-of" -> command.start.asOf = value;
                case "--param1" -> command.start.param1 = value;
                case "--param2" -> command.start.param2 = value;
                case "--style" -> command.start.style = value;
                case "--printer" -> command.start.printer = value;
                default -> {
                    return false;
                }
            }
            return true;
        } catch (IllegalArgumentException notANumberOrPath) {
            return false;
        }
    }
}
