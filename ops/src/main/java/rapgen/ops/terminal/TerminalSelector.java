package rapgen.ops.terminal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import rapgen.config.system.SelectorPhrase;
import rapgen.ops.client.ServerClient;
import rapgen.ops.selector.Outcome;
import rapgen.ops.selector.Position;
import rapgen.ops.selector.SelectorScreen;
import rapgen.ops.selector.SelectorTexts;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;
import rapgen.text.Glyphs;
import tools.jackson.databind.JsonNode;

/** Walks through selectors. An empty answer goes back, and at the top it ends. */
public final class TerminalSelector {

    private static final int WIDTH = 78;

    private final Display display;
    private final MessageLine messages;
    private final Supplier<ServerClient> server;

    private TerminalSelector(Display display, MessageLine messages, Supplier<ServerClient> server) {
        this.display = display;
        this.messages = messages;
        this.server = server;
    }

    public static void run(Supplier<ServerClient> server, String name, PrintWriter out) {
        try (Display display = LiveDisplay.open().orElseGet(() -> new PipeDisplay(out));
                MessageLine messages = new MessageLine(display, server)) {
            new TerminalSelector(display, messages, server).visit(Position.of(name, ""), List.of());
        } catch (Display.Ended e) {
            out.println();
        }
    }

    private void visit(Position position, List<String> known) {
        List<String> passwords = new ArrayList<>(known);
        SelectorScreen screen = open(position, passwords).orElse(null);
        if (screen == null) {
            return;
        }
        switch (screen.kind()) {
            case PAGE ->
                messages.tell(screen.words()
                        .say(SelectorPhrase.OPEN_PAGE, server.get().url() + screen.address()));
            case REPORT -> {
                if (!screen.asksNothing()) {
                    heading(screen, "DMS.R," + screen.code());
                }
                new StartQuestions(
                                display,
                                messages,
                                screen,
                                (step, answers) ->
                                        ServerClient.as(Outcome.class, call(position, step, passwords, answers)))
                        .run();
            }
            case SELECTOR -> {
                for (String choice = choose(screen, position); !choice.isEmpty(); choice = choose(screen, position)) {
                    follow(screen, position, choice, passwords);
                }
            }
        }
    }

    private void follow(SelectorScreen screen, Position position, String choice, List<String> passwords) {
        messages.tell("");
        try {
            if (!choice.matches("[0-9]{1,3}")) {
                throw new WrongCall(screen.words().say(SelectorPhrase.NO_ENTRY, Wording.quote(choice)));
            }
            visit(position.down(Integer.parseInt(choice)), passwords);
        } catch (WrongCall | RunFailure e) {
            if (!display.isLive()) {
                throw e;
            }
            messages.tell(String.valueOf(e.getMessage()));
        }
    }

    /** Adds each password that is asked for to the list. An empty one gives up. */
    private Optional<SelectorScreen> open(Position position, List<String> passwords) {
        for (int given = passwords.size(); ; ) {
            try {
                return Optional.of(ServerClient.as(SelectorScreen.class, call(position, "open", passwords, Map.of())));
            } catch (ServerClient.PasswordWanted e) {
                SelectorTexts words = ServerClient.as(
                        SelectorTexts.class,
                        server.get().get(route(position, "words") + "?path=" + position.pathText()));
                if (e.isWrong()) {
                    if (!display.isLive() || passwords.size() == given) {
                        throw new WrongCall(words.say(SelectorPhrase.WRONG_PASSWORD));
                    }
                    display.line("    " + words.say(SelectorPhrase.WRONG_PASSWORD));
                    passwords.remove(passwords.size() - 1);
                }
                String password = display.ask(words.say(SelectorPhrase.PASSWORD) + " : ", true);
                if (password.isEmpty()) {
                    return Optional.empty();
                }
                passwords.add(password);
            }
        }
    }

    private String choose(SelectorScreen screen, Position position) {
        heading(screen, (position.selector() + " " + position.pathText()).strip());
        screen.entries()
                .forEach(entry -> display.line(
                        "%18d ... %s%s".formatted(entry.number(), entry.text(), entry.nested() ? " >" : "")));
        display.line("");
        messages.show(screen.words());
        return display.ask(screen.words().say(SelectorPhrase.CHOOSE).toUpperCase(Locale.ROOT) + " ....... ", false)
                .strip();
    }

    private void heading(SelectorScreen screen, String corner) {
        int width = Math.min(WIDTH, display.width() - 1);
        String heading = screen.heading().toUpperCase(Locale.ROOT);
        display.clear();
        display.line("R A P G E N" + " ".repeat(Math.max(1, width - 11 - corner.length())) + corner);
        display.line("-".repeat(width));
        display.line("");
        display.line(" ".repeat(Math.max(0, width - Glyphs.width(heading)) / 2) + heading);
        display.line("");
    }

    private JsonNode call(Position position, String step, List<String> passwords, Map<String, String> answers) {
        return server.get()
                .post(
                        route(position, step),
                        Map.of(
                                "path",
                                position.pathText(),
                                "passwords",
                                passwords,
                                "answers",
                                answers,
                                "width",
                                display.width(),
                                "height",
                                display.height()));
    }

    private static String route(Position position, String step) {
        return "/api/selectors/" + ServerClient.encoded(position.selector()) + "/" + step;
    }
}
