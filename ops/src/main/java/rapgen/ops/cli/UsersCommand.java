package rapgen.ops.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rapgen.ops.client.ServerClient;
import rapgen.ops.users.Users;
import tools.jackson.databind.JsonNode;

/** {@code rapgen users}. */
@Command(description = "List and manage users and API tokens, and read the audit trail.")
final class UsersCommand implements Runnable {

    private static final String ROLES =
            "user, operator, designer or administrator. Limit one to systems as in operator:63,64.";

    @Mixin
    ClientOptions client;

    static String link(ServerClient server, String name) {
        return server.url() + Terminal.text(server.post(route(name) + "/link", Map.of()), "path");
    }

    @Override
    public void run() {
        client.print(
                client.connect().get("/api/users"),
                users -> Terminal.table(
                        List.of("NAME", "ROLES", "PASSWORD"),
                        users.path("items")
                                .valueStream()
                                .map(user -> List.of(
                                        Terminal.text(user, "name"),
                                        Terminal.text(user, "roles"),
                                        user.path("hasPassword").asBoolean() ? "yes" : "no"))));
    }

    @Command(description = "Add a user, and ask for their password. An empty one leaves them with tokens and links.")
    void add(
            @Parameters(paramLabel = "NAME", index = "0") String name,
            @Parameters(paramLabel = "ROLE", index = "1..*", defaultValue = "user", description = ROLES)
                    List<String> roles) {
        ServerClient server = client.connect();
        Map<String, String> body = new HashMap<>(Map.of("name", name, "roles", String.join(" ", roles)));
        Optional.of(Terminal.password("Password: "))
                .filter(password -> !password.isEmpty())
                .ifPresent(password -> body.put("password", password));
        tell(server.post("/api/users", body));
    }

    @Command(description = "Set a user's roles.")
    void roles(
            @Parameters(paramLabel = "NAME", index = "0") String name,
            @Parameters(paramLabel = "ROLE", index = "1..*", arity = "1..*", description = ROLES) List<String> roles) {
        tell(client.connect().post(route(name) + "/roles", Map.of("roles", String.join(" ", roles))));
    }

    @Command(description = "Ask for a user's new password, and end their sessions.")
    void password(@Parameters(paramLabel = "NAME") String name) {
        tell(client.connect().post(route(name) + "/password", Map.of("password", Terminal.password("New password: "))));
    }

    @Command(description = "Remove a user, with their tokens.")
    void remove(@Parameters(paramLabel = "NAME") String name) {
        client.print(
                client.connect().post(route(name) + "/remove", Map.of()),
                users -> Terminal.say("User " + name + " is removed."));
    }

    @Command(name = "link", description = "Print an address that signs a user in, once and within 30 minutes.")
    void printLink(
            @Parameters(paramLabel = "NAME", defaultValue = Users.ADMIN, description = "By default admin.")
                    String name) {
        Terminal.say(link(client.connect(), name));
    }

    @Command(description = "Make an API token for a user, and print it this once.")
    void token(
            @Parameters(paramLabel = "NAME") String name,
            @Option(names = "--label", defaultValue = "", description = "What it is for.") String label) {
        client.print(
                client.connect().post("/api/tokens", Map.of("user", name, "label", label)),
                token -> Terminal.say(Terminal.text(token, "token")));
    }

    @Command(description = "List the API tokens.")
    void tokens() {
        client.print(
                client.connect().get("/api/tokens"),
                tokens -> Terminal.table(
                        List.of("TOKEN", "USER", "MADE", "LABEL"),
                        tokens.path("items")
                                .valueStream()
                                .map(token -> List.of(
                                        Terminal.text(token, "id"),
                                        Terminal.text(token, "user"),
                                        Terminal.time(token, "createdAt"),
                                        Terminal.text(token, "label")))));
    }

    @Command(description = "Revoke an API token, by its number in the list.")
    void revoke(@Parameters(paramLabel = "NUMBER") long id) {
        client.print(
                client.connect().post("/api/tokens/" + id + "/revoke", Map.of()),
                tokens -> Terminal.say("Token " + id + " is revoked."));
    }

    @Command(description = "List the audit trail, newest first.")
    void audit(
            @Option(
                            names = "--limit",
                            paramLabel = "N",
                            defaultValue = "50",
                            description = "How many lines: 50 by default, up to 1000.")
                    int limit,
            @Option(
                            names = "--after",
                            paramLabel = "LINE",
                            defaultValue = "" + Long.MAX_VALUE,
                            description = "Go on with the lines that are older than this one.")
                    long after) {
        client.print(
                client.connect().get("/api/audit?limit=" + limit + "&after=" + after),
                lines -> Terminal.table(
                        List.of("LINE", "WHEN", "FROM", "WHO", "WHAT"),
                        lines.path("items")
                                .valueStream()
                                .map(line -> List.of(
                                        Terminal.text(line, "id"),
                                        Terminal.time(line, "at"),
                                        Terminal.text(line, "address"),
                                        Terminal.text(line, "user"),
                                        Terminal.text(line, "event")))));
    }

    private void tell(JsonNode answer) {
        client.print(
                answer,
                user -> Terminal.say("User " + Terminal.text(user, "name") + ": " + Terminal.text(user, "roles")
                        + (user.path("hasPassword").asBoolean() ? ", with a password." : ", without a password.")));
    }

    private static String route(String name) {
        return "/api/users/" + ServerClient.encoded(name);
    }
}
