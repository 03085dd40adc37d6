package rapgen.ops.cli;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import rapgen.config.printer.PrinterTable;
import rapgen.ops.client.ServerClient;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;
import tools.jackson.databind.JsonNode;

/** {@code rapgen printers}. */
@Command(
        description = "List the printers, and control them.",
        footer = {"", "Quote a name that starts with $: rapgen printers pause '$LPT'"})
final class PrintersCommand implements Runnable {
    @Mixin
    ClientOptions client;

    @Override
    public void run() {
        client.print(
                client.connect().get("/api/printers"),
                answer -> table(answer.path("items").valueStream()));
    }

    @Command(description = "Let a printer finish its spool file and take no other.")
    void pause(@Parameters(paramLabel = "PRINTER") String name) {
        client.print(post(name, "pause"), printer -> table(Stream.of(printer)));
    }

    @Command(description = "Let a paused printer go on, or try an unreachable one now.")
    void resume(@Parameters(paramLabel = "PRINTER") String name) {
        client.print(post(name, "resume"), printer -> table(Stream.of(printer)));
    }

    @Command(description = "Print a test page.")
    void test(@Parameters(paramLabel = "PRINTER") String name) {
        client.print(post(name, "test"), SpoolCommand::describe);
    }

    private JsonNode post(String name, String action) {
        if (!name.matches(PrinterTable.NAME)) {
            throw new WrongCall(
                    Wording.quote(name) + " is not a printer's name. Put a name that starts with $ in single quotes.");
        }
        return client.connect().post("/api/printers/" + ServerClient.encoded(name) + "/" + action, Map.of());
    }

    private static void table(Stream<JsonNode> printers) {
        Terminal.table(
                List.of("PRINTER", "FORM", "TO", "STATE", "WAITING", "HELD", "FAILED", "LAST FAULT"),
                printers.map(printer -> Stream.of("name", "form", "to", "state", "waiting", "held", "failed", "reason")
                        .map(key -> Terminal.text(printer, key))
                        .toList()));
    }
}
