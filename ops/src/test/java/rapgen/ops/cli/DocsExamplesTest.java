package rapgen.ops.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import rapgen.definition.calc.Operation;
import tools.jackson.databind.json.JsonMapper;

/**
 * Runs the examples of the docs. A block after a line that ends in a path and a colon is a file of the page's home. In a
 * console block, each command must print what stands under it.
 */
class DocsExamplesTest {
    private static final Pattern BLOCK =
            Pattern.compile("(?:`(?<path>[\\w./-]+)`:\n\n)?```(?<kind>\\w*)\n(?<text>.*?)```", Pattern.DOTALL);
    private static final Pattern EXAMPLE =
            Pattern.compile("(?m)\\| `(?<expression>[^`]+)` \\| `(?<result>[^`]+)` \\|$");

    @TempDir
    Path home;

    private static String page(String name) throws IOException {
        return Files.readString(Path.of("../docs", name + ".md"));
    }

    @ParameterizedTest
    @CsvSource({"files", "reports", "calculations", "databases", "designing", "mainframe", "parameters", "recipes"})
    void each_command_prints_what_the_page_shows(String name) throws IOException {
        write("systems/01/system.yaml", "name: Examples\n".getBytes(UTF_8));
        int commands = 0;
        for (Matcher block = BLOCK.matcher(page(name)); block.find(); ) {
            String text = block.group("text");
            if (block.group("path") != null) {
                write(
                        block.group("path"),
                        block.group("kind").equals("hex")
                                ? HexFormat.of().parseHex(text.replaceAll("\\s", ""))
                                : text.getBytes(UTF_8));
            } else if (block.group("kind").equals("console")) {
                for (String example : text.substring("$ rapgen ".length()).split("(?m)^\\$ rapgen ")) {
                    String command = example.substring(0, example.indexOf('\n'));
                    assertThat(output(command).replace("\f", "\n").strip())
                            .as(command)
                            .isEqualTo(example.substring(command.length()).strip());
                    commands++;
                }
            }
        }
        assertThat(commands).isGreaterThan(1);
    }

    @Test
    void every_function_has_an_example_that_gives_its_result() throws IOException {
        Map<String, String> examples = new LinkedHashMap<>();
        for (Matcher row = EXAMPLE.matcher(page("calculations")); row.find(); ) {
            examples.put(row.group("expression"), row.group("result"));
        }
        assertThat(Operation.functions())
                .allMatch(
                        function -> examples.keySet().stream().anyMatch(example -> example.startsWith(function + "(")));
        StringBuilder calc = new StringBuilder();
        examples.forEach((expression, result) -> calc.append(
                result.matches("true|false")
                        ? "IF " + expression + " THEN all = all + \"true|\" ELSE all = all + \"false|\"\n"
                        : "all = all + TEXT(" + expression + ") + \"|\"\n"));
        write("systems/01/system.yaml", "name: Examples".getBytes(UTF_8));
        write("systems/01/files/DA.yaml", "kind: lines\nfile: 0/one\nfields: [{name: t, format: '1'}]".getBytes(UTF_8));
        write("lu/0/one", "x".getBytes(UTF_8));
        write(
                "systems/01/reports/01.yaml",
                ("name: R\nfile: DA\nfree: [{name: all, format: '99'}]\ncolumns: [all]\ncalc:\n  normal: |\n"
                                + calc.toString().indent(4))
                        .getBytes(UTF_8));
        assertThat(new JsonMapper()
                        .readTree(output("run 090101 --format jsonl"))
                        .path("all")
                        .asString()
                        .split("\\|"))
                .containsExactlyElementsOf(examples.values());
    }

    private void write(String path, byte[] bytes) throws IOException {
        Files.createDirectories(home.resolve(path).getParent());
        Files.write(home.resolve(path), bytes);
    }

    private String output(String command) throws IOException {
        List<String> words = new ArrayList<>(Stream.of(command.split(" "))
                .map(word -> Files.isRegularFile(home.resolve(word))
                        ? home.resolve(word).toString()
                        : word)
                .toList());
        String name = words.remove(0);
        words.addAll(List.of("--home", home.toString()));
        Path result = home.resolve("result");
        Files.write(result, new byte[0]);
        words.addAll(name.equals("run") ? List.of("--out", result.toString()) : List.of());
        StringWriter text = new StringWriter();
        new CommandLine(Map.of("run", new RunCommand(), "import", new ImportCommand(), "design", new DesignCommand())
                        .get(name))
                .setOut(new PrintWriter(text))
                .setErr(new PrintWriter(text))
                .setExecutionExceptionHandler((failure, line, parsed) -> {
                    text.append("rapgen: ").append(failure.getMessage());
                    return 1;
                })
                .execute(words.toArray(String[]::new));
        return (Files.readString(result) + text).replace(home + "/", "");
    }
}
