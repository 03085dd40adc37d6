package rapgen.benchmark.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import rapgen.config.home.Home;
import rapgen.config.unit.SelectorParameters;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.FileDefinitionReader;
import rapgen.designer.preview.PreviewContext;
import rapgen.designer.preview.RecordPreview;
import rapgen.problem.RunFailure;

/** Feeds one fuzz target's inputs to a preview, as the data file of a home of its own. */
final class FuzzedFiles {
    private final String target;
    private final Path data;
    private final PreviewContext.Setting setting;

    FuzzedFiles(String target) {
        Path home = Path.of(target + "-home");
        this.target = target;
        try {
            Files.createDirectories(home.resolve("systems"));
            this.data = Files.createDirectories(home.resolve("lu/0")).resolve("data");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        this.setting = PreviewContext.Setting.withoutReport(
                Samples.SYSTEM, SelectorParameters.DEFAULT, Home.at(home).settings(), Clock.systemUTC());
    }

    static FileDefinition definition(String yaml) {
        return FileDefinitionReader.read("DA", "file", "file: 0/data\n" + yaml);
    }

    /** Adds an input to the corpus: the byte that chooses what it is, and its content. */
    void seed(int choice, byte[] content) throws IOException {
        byte[] input = new byte[content.length + 1];
        input[0] = (byte) choice;
        System.arraycopy(content, 0, input, 1, content.length);
        Files.write(Files.createDirectories(Path.of(target)).resolve("seed-" + choice), input);
    }

    void preview(FileDefinition file, byte[] bytes) throws IOException {
        Files.write(data, bytes);
        try {
            RecordPreview.of(file, setting, 0, RecordPreview.MOST_RECORDS);
        } catch (RunFailure refused) {
            // A refusal with a message is a right answer to bad data.
        }
    }
}
