package rapgen.ops.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rapgen.ops.client.ServerClient;
import tools.jackson.databind.JsonNode;

/** {@code rapgen spool}. */
@Command(description = "List spool files, newest first, and read them.")
final class SpoolCommand implements Runnable {
    @Option(names = "--limit", paramLabel = "N", description = "How many to list: 50 by default, up to 1000.")
    int limit = 50;

    @Option(names = "--after", paramLabel = "ID", description = "Go on with the files that are older than this one.")
    long after = Long.MAX_VALUE;

    @Mixin
    ClientOptions client;

    @Override
    public void run() {
        client.print(
                client.connect().get("/api/spool?limit=" + limit + "&after=" + after),
                answer -> table(answer.path("items").valueStream()));
    }

    @Command(description = "Show one spool file's line of the list.")
    void show(@Parameters(paramLabel = "ID") long id) {
        client.print(client.connect().get("/api/spool/" + id), file -> table(Stream.of(file)));
    }

    @Command(description = "Write a spool file's pages, or its rows.")
    void get(
            @Parameters(paramLabel = "ID") long id,
            @Option(
                            names = "--format",
                            paramLabel = "FORMAT",
                            defaultValue = "text",
                            description = "text (the default), csv or jsonl.")
                    String format,
            @Option(names = "--pages", paramLabel = "RANGE", defaultValue = "1-", description = "Such as 2, 2-3 or 2-.")
                    String pages,
            @Option(names = "--out", paramLabel = "FILE", description = "Write to this file, not to standard output.")
                    @Nullable
                    Path out)
            throws IOException {
        try (InputStream content = client.connect()
                .open(
                        "GET",
                        "/api/spool/" + id + "/content?format=" + ServerClient.encoded(format) + "&pages="
                                + ServerClient.encoded(pages))) {
            OutputTarget.write(out, content::transferTo);
        }
    }

    private static void table(Stream<JsonNode> files) {
        Terminal.table(
                List.of("SPOOL", "JOB", "CODE", "REPORT", "STATE", "PRINTER", "PAGES", "MADE"),
                files.map(file -> List.of(
                        Terminal.text(file, "id"),
                        Terminal.text(file, "jobId"),
                        Terminal.text(file, "code"),
                        Terminal.text(file, "title"),
                        Terminal.text(file, "state"),
                        Terminal.text(file, "printer"),
                        Terminal.text(file, "pages"),
                        Terminal.time(file, "createdAt"))));
    }
}
