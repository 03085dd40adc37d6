package rapgen.ops.cli;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rapgen.ops.client.ServerClient;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;
import tools.jackson.databind.JsonNode;

/** {@code rapgen troubles}. */
@Command(description = "List all that needs an operator, and deal with it. The exit status is 1 if there is any.")
final class TroublesCommand implements Callable<Integer> {
    @Mixin
    ClientOptions client;

    @Override
    public Integer call() {
        JsonNode answer = client.connect().get("/api/troubles");
        client.print(answer, TroublesCommand::list);
        return open(answer).isEmpty() ? 0 : 1;
    }

    @Command(description = "Do what mends each of some troubles, as the list names it.")
    void mend(@Parameters(paramLabel = "ID", arity = "1..*") List<String> ids) {
        ServerClient server = client.connect();
        JsonNode all = server.get("/api/troubles").path("items");
        List<JsonNode> chosen = ids.stream()
                .map(id -> all.valueStream()
                        .filter(trouble -> Terminal.text(trouble, "id").equals(id) && trouble.hasNonNull("remedy"))
                        .findFirst()
                        .orElseThrow(() -> new WrongCall(
                                "there is no trouble " + Wording.quote(id) + " that can be mended from here.")))
                .toList();
        for (JsonNode trouble : chosen) {
            JsonNode remedy = trouble.path("remedy");
            server.post(Terminal.text(remedy, "route"), remedy.path("body"));
            Terminal.say(Terminal.text(trouble, "title") + ". Done: " + Terminal.text(remedy, "label") + ".");
        }
    }

    @Command(description = "Say that some troubles have been seen, and can be left as they are.")
    void acknowledge(
            @Parameters(paramLabel = "ID", arity = "0..*") @Nullable List<String> ids,
            @Option(names = "--all", description = "All that are listed.") boolean all) {
        if (all == (ids != null)) {
            throw new WrongCall("give the troubles' ids, or --all.");
        }
        ServerClient server = client.connect();
        JsonNode before = server.get("/api/troubles");
        List<String> chosen = ids != null
                ? ids
                : open(before).stream()
                        .filter(trouble -> trouble.path("mayAcknowledge").asBoolean())
                        .map(trouble -> Terminal.text(trouble, "id"))
                        .toList();
        client.print(
                chosen.isEmpty() ? before : server.post("/api/troubles/acknowledge", Map.of("ids", chosen)),
                TroublesCommand::list);
    }

    @Command(description = "Decide on the jobs and output that a restore has held.")
    void restore(@Parameters(paramLabel = "release|cancel") String action) {
        if (!action.matches("release|cancel")) {
            throw new WrongCall("say release or cancel.");
        }
        client.print(
                client.connect().post("/api/restore/" + action, Map.of()),
                held -> Terminal.say((action.equals("release") ? "Released " : "Cancelled ")
                        + Wording.count(held.path("jobs").size(), "job") + " and "
                        + Wording.count(held.path("spoolFiles").size(), "spool file") + "."));
    }

    private static List<JsonNode> open(JsonNode answer) {
        return answer.path("items")
                .valueStream()
                .filter(trouble -> !trouble.hasNonNull("acknowledgedBy"))
                .toList();
    }

    private static void list(JsonNode answer) {
        List<JsonNode> open = open(answer);
        for (JsonNode trouble : open) {
            Terminal.say(Terminal.text(trouble, "id") + "  " + Terminal.text(trouble, "title"));
            Terminal.text(trouble, "cause").lines().forEach(line -> Terminal.say("    " + line));
            if (trouble.hasNonNull("remedy")) {
                Terminal.say("    " + Terminal.text(trouble.path("remedy"), "label") + ": " + Shell.program()
                        + " troubles mend '" + Terminal.text(trouble, "id") + "'");
            }
        }
        int acknowledged = answer.path("items").size() - open.size();
        if (open.isEmpty() || acknowledged > 0) {
            Terminal.say(
                    acknowledged == 0
                            ? "All is well."
                            : Wording.count(acknowledged, "trouble") + " acknowledged in the last day.");
        }
    }
}
