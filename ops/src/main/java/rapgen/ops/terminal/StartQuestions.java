package rapgen.ops.terminal;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import rapgen.config.system.SelectorPhrase;
import rapgen.ops.selector.Outcome;
import rapgen.ops.selector.Question;
import rapgen.ops.selector.SelectorScreen;
import rapgen.ops.selector.SelectorTexts;
import rapgen.ops.start.ScreenRuns;
import rapgen.problem.WrongCall;
import rapgen.text.Glyphs;

/** Asks a report's questions one by one, and then START. */
final class StartQuestions {

    private final Display display;
    private final MessageLine messages;
    private final SelectorScreen screen;
    private final SelectorTexts words;
    private final BiFunction<String, Map<String, String>, Outcome> server;
    private final Map<String, String> answers = new HashMap<>();

    /** The server is called with "check" or "start", and the answers. */
    StartQuestions(
            Display display,
            MessageLine messages,
            SelectorScreen screen,
            BiFunction<String, Map<String, String>, Outcome> server) {
        this.display = display;
        this.messages = messages;
        this.screen = screen;
        this.words = screen.words();
        this.server = server;
    }

    void run() {
        screen.questions().stream().filter(question -> !question.further()).forEach(this::ask);
        while (true) {
            String start = screen.start() != null
                    ? screen.start()
                    : display.ask(
                                    words.say(SelectorPhrase.START).toUpperCase(Locale.ROOT) + " ("
                                            + words.say(SelectorPhrase.START_ANSWERS) + ") ",
                                    false)
                            .strip();
            if (start.matches("(?i)N?")) {
                return;
            }
            if (start.equalsIgnoreCase("M")) {
                screen.questions().stream().filter(Question::further).forEach(this::ask);
            } else if (started(start)) {
                return;
            }
        }
    }

    private boolean started(String start) {
        answers.put("start", start);
        Outcome outcome = server.apply("start", answers);
        answers.remove("start");
        if (outcome.jobId() != null) {
            messages.started(outcome.jobId());
        } else if (outcome.screen() != null) {
            show(outcome.screen());
        }
        outcome.faults().forEach((key, fault) -> {
            refuse(fault);
            screen.questions().stream()
                    .filter(question -> question.key().equals(key))
                    .forEach(this::ask);
        });
        return outcome.faults().isEmpty();
    }

    private void ask(Question question) {
        question.choices().forEach(choice -> display.line("    " + Glyphs.printable(choice.shown(" ... "))));
        String usual =
                question.kind() == Question.Kind.PASSWORD ? "" : answers.getOrDefault(question.key(), question.usual());
        String shown = usual.isEmpty() ? question.calculated() : usual;
        while (true) {
            String answer = display.ask(
                    question.prompt() + (shown.isEmpty() ? "" : " [" + shown + "]") + " : ",
                    question.kind() == Question.Kind.PASSWORD);
            answers.put(question.key(), answer.isEmpty() ? usual : answer);
            String fault = server.apply("check", answers).faults().get(question.key());
            if (fault == null) {
                return;
            }
            refuse(fault);
        }
    }

    /** In a pipe, the answers after a wrong one would meet the wrong questions, so it ends there. */
    private void refuse(String fault) {
        if (!display.isLive()) {
            throw new WrongCall(fault);
        }
        display.line("    " + fault);
    }

    private void show(ScreenRuns.Shown shown) {
        for (int page = 0; page < shown.pages().size(); page++) {
            display.clear();
            shown.pages().get(page).lines().forEach(display::line);
            if (display.isLive()
                    && !display.ask(
                                    (page + 1) + "/" + shown.pages().size() + "  " + words.say(SelectorPhrase.TURN_PAGE)
                                            + " ",
                                    false)
                            .isBlank()) {
                break;
            }
        }
        messages.tell((shown.cut()
                        ? words.say(SelectorPhrase.MORE_PAGES, shown.pages().size()) + " "
                        : "")
                + String.join(" ", shown.warnings()));
    }
}
