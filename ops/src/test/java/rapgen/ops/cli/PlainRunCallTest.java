package rapgen.ops.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import picocli.CommandLine;

class PlainRunCallTest {
    private static final List<String> OPTIONS = List.of(
            "--home",
            "--out",
            "--format",
            "--level",
            "--index",
            "--from",
            "--to",
            "--today",
            "--as-of",
            "--param1",
            "--param2",
            "--printer",
            "--data",
            "--test-print",
            "-h");
    private static final List<String> VALUES =
            List.of("1", "2", "007", "+3", "0x10", "-1", "", "a b", "\"q\"", "@file", "${user.name}", "--out", "a=b");

    @Property(tries = 400, seed = "2")
    void what_it_reads_is_what_picocli_reads(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> words = new ArrayList<>(List.of("run", "096301"));
        for (int options = random.nextInt(4); options > 0; options--) {
            words.add(OPTIONS.get(random.nextInt(OPTIONS.size())));
            words.add(VALUES.get(random.nextInt(VALUES.size())));
        }
        PlainRunCall.read(words.toArray(String[]::new)).ifPresent(plain -> {
            RunCommand parsed = new RunCommand();
            new CommandLine(parsed)
                    .setExpandAtFiles(false)
                    .parseArgs(words.stream().skip(1).toArray(String[]::new));
            assertThat(plain)
                    .usingRecursiveComparison()
                    .withEqualsForType(Path::equals, Path.class)
                    .isEqualTo(parsed);
        });
    }

    @Example
    void it_reads_a_usual_call() {
        assertThat(PlainRunCall.read("run 096301 --level 1 --out stock.txt".split(" ")))
                .hasValueSatisfying(command -> assertThat(command.start.level).isEqualTo(1));
    }
}
