package rapgen.ops.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rapgen.ops.client.ServerClient;
import rapgen.spool.output.OutputFormat;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** {@code rapgen spool}. */
@Command(description = "List spool files, newest first; read, print and control them.")
final class SpoolCommand implements Runnable {
    @Option(
            names = "--state",
            description = "Only waiting, held, printing, printed, failed, cancelled or stored files.")
    String state = "";

    @Option(names = "--delivery", description = "Only files that count as pending, delivered or undelivered.")
    String delivery = "";

    @Option(names = "--printer", description = "Only this printer's.")
    String onlyPrinter = "";

    @Option(names = "--system", paramLabel = "NN", description = "Only this system's.")
    @Nullable
    Integer system;

    @Mixin
    SearchOptions search;

    @Option(names = "--job", paramLabel = "ID", description = "Only this job's.")
    @Nullable
    Long job;

    @Option(names = "--limit", paramLabel = "N", description = "How many to list: 50 by default, up to 1000.")
    int limit = 50;

    @Option(names = "--after", paramLabel = "ID", description = "Go on with the files that are older than this one.")
    long after = Long.MAX_VALUE;

    @Mixin
    ClientOptions client;

    @Override
    public void run() {
        client.print(
                client.connect()
                        .get("/api/spool"
                                + query(Map.of(
                                        "state",
                                        state,
                                        "delivery",
                                        delivery,
                                        "printer",
                                        onlyPrinter,
                                        "system",
                                        Objects.toString(system, ""),
                                        "job",
                                        Objects.toString(job, ""),
                                        "limit",
                                        limit,
                                        "after",
                                        after))
                                + search.inQuery()),
                answer -> {
                    table(answer.path("items").valueStream());
                    if (answer.hasNonNull("next")) {
                        Terminal.error(
                                "There are more. Add --after " + Terminal.text(answer, "next") + " to see them.");
                    }
                });
    }

    @Command(description = "Show a spool file, and why it is in its state.")
    void show(@Parameters(paramLabel = "ID") long id) {
        client.print(client.connect().get("/api/spool/" + id), SpoolCommand::describe);
    }

    @Command(description = "Write a spool file in any format, on any form.")
    void get(
            @Parameters(paramLabel = "ID") long id,
            @Option(
                            names = "--format",
                            paramLabel = "FORMAT",
                            defaultValue = "text",
                            description = "text (the default), pdf, html, csv, xlsx, jsonl or extract.")
                    String format,
            @Option(names = "--pages", paramLabel = "RANGE", defaultValue = "1-", description = "Such as 2, 2-3 or 2-.")
                    String pages,
            @Option(
                            names = "--printer",
                            paramLabel = "PRINTER",
                            defaultValue = "",
                            description = "Lay it out for this printer.")
                    String printer,
            @Option(
                            names = "--form",
                            paramLabel = "FORM",
                            defaultValue = "",
                            description = "Lay it out on this form, such as 000079060.")
                    String form,
            @Option(names = "--paper", paramLabel = "PAPER", defaultValue = "", description = "For pdf: a4 or letter.")
                    String paper,
            @Option(
                            names = "--style",
                            paramLabel = "NAME",
                            defaultValue = "",
                            description = "In this style as it is today, not in the one that its job kept.")
                    String style,
            @Option(names = "--out", paramLabel = "FILE", description = "Write to this file, not to standard output.")
                    @Nullable
                    Path out)
            throws IOException {
        OutputFormat output = OutputFormat.parse(format);
        OutputTarget.check(out, output);
        ServerClient server = client.connect();
        String query = query(Map.of(
                "format", format, "pages", pages, "printer", printer, "form", form, "paper", paper, "style", style));
        try (InputStream content = server.open("GET", "/api/spool/" + id + "/content" + query)) {
            OutputTarget.write(out, content::transferTo);
        }
        if (output.isBinary()) {
            server.get("/api/spool/" + id + "/warnings" + query)
                    .path("items")
                    .forEach(warning -> Terminal.warn(warning.asString()));
        }
    }

    @Command(description = "Find text on a spool file's pages, ignoring case.")
    void search(
            @Parameters(paramLabel = "ID") long id,
            @Parameters(paramLabel = "TEXT") String text,
            @Option(names = "--from", paramLabel = "PAGE", defaultValue = "1", description = "The page to start on.")
                    long from,
            @Option(
                            names = "--format",
                            paramLabel = "FORMAT",
                            defaultValue = "text",
                            description = "Whose pages are searched: text (the default) or pdf.")
                    String format) {
        client.print(
                client.connect()
                        .get("/api/spool/" + id + "/search"
                                + query(Map.of("text", text, "from", from, "format", format))),
                answer -> {
                    Terminal.table(
                            List.of("PAGE", "LINE", "TEXT"),
                            answer.path("items")
                                    .valueStream()
                                    .map(hit -> Stream.of("page", "line", "text")
                                            .map(key -> Terminal.text(hit, key))
                                            .toList()));
                    if (answer.hasNonNull("next")) {
                        Terminal.error("There may be more. Add --from " + Terminal.text(answer, "next") + " to go on.");
                    }
                });
    }

    @Command(description = "Keep a spool file from printing, or stop it midway.")
    void hold(@Parameters(paramLabel = "ID") long id) {
        control(id, "hold", Map.of());
    }

    @Command(description = "Let a held or failed spool file print, or try its refused addresses again.")
    void release(@Parameters(paramLabel = "ID") long id) {
        control(id, "release", Map.of());
    }

    @Command(description = "Send mail that has not arrived to other addresses.")
    void address(
            @Parameters(paramLabel = "ID") long id,
            @Parameters(paramLabel = "ADDRESS", arity = "1..*") List<String> to) {
        control(id, "address", Map.of("to", to));
    }

    @Command(description = "Take a spool file out of its printer's queue. It stays in the spool.")
    void cancel(@Parameters(paramLabel = "ID") long id) {
        control(id, "cancel", Map.of());
    }

    @Command(description = "Move a spool file to another printer, laid out for its form.")
    void move(@Parameters(paramLabel = "ID") long id, @Parameters(paramLabel = "PRINTER") String printer) {
        control(id, "move", Map.of("printer", printer));
    }

    @Command(description = "Print a spool file again, or some of its pages.")
    void print(
            @Parameters(paramLabel = "ID") long id,
            @Option(names = "--printer", paramLabel = "PRINTER", description = "By default its own.") @Nullable
                    String printer,
            @Option(names = "--pages", paramLabel = "RANGE", defaultValue = "1-", description = "Such as 2, 2-3 or 2-.")
                    String pages,
            @Option(names = "--copies", paramLabel = "N", description = "By default the printer's number.") @Nullable
                    Integer copies) {
        Map<String, Object> body = new HashMap<>(Map.of("pages", pages));
        Optional.ofNullable(printer).ifPresent(name -> body.put("printer", name));
        Optional.ofNullable(copies).ifPresent(count -> body.put("copies", count));
        control(id, "print", body);
    }

    @Command(description = "Go on printing from a page.")
    void resume(
            @Parameters(paramLabel = "ID") long id,
            @Parameters(paramLabel = "PAGE") long page,
            @Option(
                            names = "--copy",
                            paramLabel = "N",
                            defaultValue = "1",
                            description = "The copy that the page belongs to.")
                    int copy) {
        control(id, "resume", Map.of("page", page, "copy", copy));
    }

    @Command(description = "Set the number of copies of a spool file that is still to print.")
    void copies(@Parameters(paramLabel = "ID") long id, @Parameters(paramLabel = "N") int copies) {
        control(id, "copies", Map.of("copies", copies));
    }

    @Command(description = "Keep a spool file past the retention.")
    void keep(
            @Parameters(paramLabel = "ID") long id,
            @Option(names = "--off", description = "Leave it to the retention again.") boolean off) {
        control(id, "keep", Map.of("keep", !off));
    }

    @Command(description = "Let a spool file expire now, or at a time.")
    void expire(
            @Parameters(paramLabel = "ID") long id,
            @Parameters(
                            paramLabel = "TIME",
                            arity = "0..1",
                            description = "Such as 2027-03-28 or 2027-03-28T12:00:00+02:00.")
                    @Nullable
                    String at) {
        control(id, "expire", at == null ? Map.of() : Map.of("at", at));
    }

    @Command(description = "Delete a spool file.")
    void delete(@Parameters(paramLabel = "ID") long id) throws IOException {
        try (InputStream answer = client.connect().open("DELETE", "/api/spool/" + id)) {
            client.print(
                    new JsonMapper().readTree(answer.readAllBytes()),
                    file -> Terminal.say("Spool file " + id + " is deleted."));
        }
    }

    static void describe(JsonNode file) {
        table(Stream.of(file));
        if (file.path("delivery").hasNonNull("remoteId")) {
            Terminal.say("Known at the other end as " + Terminal.text(file.path("delivery"), "remoteId") + ".");
        }
        if (file.path("kept").asBoolean() || file.hasNonNull("expiresAt")) {
            Terminal.say("Kept until "
                    + (file.hasNonNull("expiresAt") ? Terminal.time(file, "expiresAt") : "it is deleted") + ".");
        }
    }

    private void control(long id, String action, Map<String, Object> body) {
        client.print(client.connect().post("/api/spool/" + id + "/" + action, body), SpoolCommand::describe);
    }

    private static String query(Map<String, Object> values) {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + "="
                        + ServerClient.encoded(entry.getValue().toString()))
                .collect(Collectors.joining("&", "?", ""));
    }

    private static void table(Stream<JsonNode> files) {
        Terminal.table(
                List.of("SPOOL", "JOB", "CODE", "REPORT", "STATE", "PRINTER", "PAGES", "COPIES", "MADE", "NOTE"),
                files.map(file -> List.of(
                        Terminal.text(file, "id"),
                        Terminal.text(file, "jobId"),
                        Terminal.text(file, "code"),
                        Terminal.text(file, "title")
                                + (file.hasNonNull("part") ? ": " + Terminal.text(file.path("part"), "name") : ""),
                        Terminal.text(file, "state"),
                        Terminal.text(file, "printer"),
                        (Terminal.text(file, "range").equals("1-") ? "" : Terminal.text(file, "range") + " of ")
                                + Terminal.text(file, "pages"),
                        Terminal.text(file, "copies"),
                        Terminal.time(file, "createdAt"),
                        Terminal.text(file, "message"))));
    }
}
