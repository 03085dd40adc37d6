package rapgen.ops.selector;

import static rapgen.config.system.SelectorPhrase.ALL_LINES;
import static rapgen.config.system.SelectorPhrase.BAD_CHOICE;
import static rapgen.config.system.SelectorPhrase.BAD_COUNT;
import static rapgen.config.system.SelectorPhrase.BAD_DATE;
import static rapgen.config.system.SelectorPhrase.BAD_KEY;
import static rapgen.config.system.SelectorPhrase.BAD_START;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.Home;
import rapgen.config.printer.PrinterTable;
import rapgen.config.selector.PassedParameters;
import rapgen.config.system.SelectorPhrase;
import rapgen.definition.calc.TypedValues;
import rapgen.definition.calc.Variable;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.report.Report;
import rapgen.definition.start.DeliveryTarget;
import rapgen.definition.start.KeyRange;
import rapgen.definition.start.StartParameters;
import rapgen.definition.start.StartRequest;
import rapgen.ops.selector.Question.Choice;
import rapgen.ops.selector.Question.Kind;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;
import rapgen.scheduler.launch.StartAnswer;

/** The questions before a report starts, and what their answers mean. */
final class StartForm {

    static final String START = "start";
    static final String PASSWORD = "password";

    private static final int MOST_COPIES = 99;

    /** The choice of printer that stands for the report's {@code deliver}. No printer can have this name. */
    private static final String AS_THE_REPORT_SAYS = "*";

    private final Report report;
    private final SelectorTexts words;

    private final int ports;
    private final PassedParameters passed;
    private final DataQuestions data;

    /** All but those for the start data. */
    private final List<Question> questions = new ArrayList<>();

    /** {@code passwordsBeneath} says how many passwords to ask for each report that this one reads as a file. */
    StartForm(
            Report report,
            PassedParameters passed,
            Map<FunctionCode, Integer> passwordsBeneath,
            Home home,
            ZonedDateTime now,
            int ports) {
        this.report = report;
        this.words = SelectorTexts.of(report.system().language());

        this.ports = ports;
        this.passed = passed;
        PrinterTable printers = home.printers().seenBy(report.system().number());
        if (report.defaults().password() != null) {
            password(PASSWORD, "");
        }
        passwordsBeneath.forEach((code, count) -> {
            for (int number = 1; number <= count; number++) {
                password(
                        PASSWORD + "." + code + "." + number,
                        " " + code + (count == 1 ? "" : " (" + number + "/" + count + ")"));
            }
        });
        this.data = new DataQuestions(report, passed, home, now, questions.isEmpty());
        further("today", SelectorPhrase.TODAY, Kind.DATE, now.toLocalDate().toString(), List.of());
        further("asOf", SelectorPhrase.AS_OF, Kind.DATE, "", List.of());
        if (!report.main().indexes().isEmpty()) {
            further("index", SelectorPhrase.INDEX, Kind.CHOICE, "0", indexes());
            further("from", SelectorPhrase.FROM, Kind.TEXT, "", List.of());
            further("to", SelectorPhrase.TO, Kind.TEXT, "", List.of());
        }
        further(
                "level",
                SelectorPhrase.LEVEL,
                Kind.CHOICE,
                Integer.toString(report.defaults().level()),
                levels());
        further(
                "printer",
                SelectorPhrase.PRINTER,
                Kind.CHOICE,
                report.defaults().deliver().isEmpty()
                        ? StartParameters.printer(report, StartRequest.DEFAULTS, printers)
                                .name()
                        : AS_THE_REPORT_SAYS,
                printers(printers));
        further("copies", SelectorPhrase.COPIES, Kind.NUMBER, "1", List.of());
    }

    Report report() {
        return report;
    }

    SelectorTexts words() {
        return words;
    }

    List<Question> questions() {
        return Stream.concat(data.questions().stream(), questions.stream()).toList();
    }

    List<String> passwordKeys() {
        return questions.stream()
                .filter(question -> question.kind() == Kind.PASSWORD)
                .map(Question::key)
                .toList();
    }

    /** What is wrong with each answer that was given. A complete set must also have those that have no default. */
    Map<String, String> faults(Map<String, String> answers, boolean complete) {
        Map<String, String> faults = new LinkedHashMap<>(data.faults(answers, complete));
        for (Question question : questions) {
            if (complete || answers.containsKey(question.key())) {
                fault(question, answers).ifPresent(fault -> faults.put(question.key(), fault));
            }
        }
        if (start(answers).isEmpty()) {
            faults.put(START, words.say(BAD_START, ports));
        }
        return faults;
    }

    /** Nothing if the answer is wrong, or names a port that there is not. */
    Optional<StartAnswer> start(Map<String, String> answers) {
        String start = given(answers, START).orElse(StartAnswer.QUEUE.toString());
        return start.equalsIgnoreCase(words.say(SelectorPhrase.YES))
                ? Optional.of(StartAnswer.YES)
                : StartAnswer.parse(start).filter(answer -> answer.port() <= ports);
    }

    StartRequest request(Map<String, String> answers) {
        Map<String, String> values = data.values(answers);
        return new StartRequest(
                given(answers, "level").map(Integer::valueOf).orElse(null),
                new StartRequest.Keys(
                        index(answers),
                        given(answers, "from").orElse(null),
                        given(answers, "to").orElse(null)),
                new StartRequest.Dates(
                        given(answers, "today").orElse(null),
                        given(answers, "asOf").orElse(null)),
                values.isEmpty() ? null : values,
                new StartRequest.NameParts(passed.param1(), passed.param2(), passed.number(), null),
                new StartRequest.Output(
                        given(answers, "printer")
                                .filter(name -> !name.equals(AS_THE_REPORT_SAYS))
                                .orElse(null),
                        given(answers, "copies").map(Integer::valueOf).orElse(null),
                        null,
                        null,
                        null));
    }

    private Optional<String> fault(Question question, Map<String, String> answers) {
        String answer = given(answers, question.key()).orElse(null);
        if (answer == null) {
            return question.kind() == Kind.PASSWORD
                    ? Optional.of(words.say(SelectorPhrase.REQUIRED))
                    : Optional.empty();
        }
        return switch (question.kind()) {
            case DATE -> unless(() -> TypedValues.date(answer), words.say(BAD_DATE, Wording.quote(answer)));
            case NUMBER ->
                answer.matches("[1-9][0-9]?") ? Optional.empty() : Optional.of(words.say(BAD_COUNT, MOST_COPIES));
            case CHOICE ->
                question.choices().stream().anyMatch(choice -> choice.value().equalsIgnoreCase(answer))
                        ? Optional.empty()
                        : Optional.of(words.say(
                                BAD_CHOICE,
                                Wording.list(question.choices().stream()
                                        .map(Choice::value)
                                        .toList())));
            case TEXT -> unless(() -> tryKey(answer, answers), words.say(BAD_KEY, Wording.quote(answer)));
            case PASSWORD -> Optional.empty();
        };
    }

    private void tryKey(String key, Map<String, String> answers) {
        KeyRange.of(report.main(), StartRequest.DEFAULTS.withKeys(new StartRequest.Keys(index(answers), key, null)));
    }

    private static Optional<String> unless(Runnable reading, String fault) {
        try {
            reading.run();
            return Optional.empty();
        } catch (IllegalArgumentException | WrongCall e) {
            return Optional.of(fault);
        }
    }

    private static @Nullable Integer index(Map<String, String> answers) {
        return given(answers, "index")
                .filter(index -> index.matches("[1-9][0-9]?"))
                .map(Integer::valueOf)
                .orElse(null);
    }

    static Optional<String> given(Map<String, String> answers, String key) {
        return Optional.ofNullable(answers.get(key)).map(String::strip).filter(answer -> !answer.isEmpty());
    }

    private void further(String key, SelectorPhrase prompt, Kind kind, String usual, List<Choice> choices) {
        questions.add(new Question(key, words.say(prompt), kind, usual, "", choices, true));
    }

    private void password(String key, String ofWhat) {
        questions.add(new Question(
                key, words.say(SelectorPhrase.PASSWORD) + ofWhat, Kind.PASSWORD, "", "", List.of(), false));
    }

    private List<Choice> printers(PrinterTable table) {
        List<Choice> choices = new ArrayList<>();
        if (!report.defaults().deliver().isEmpty()) {
            choices.add(new Choice(
                    AS_THE_REPORT_SAYS,
                    DeliveryTarget.allOf(report, StartRequest.DEFAULTS, table).stream()
                            .flatMap(target -> target.entry().to().isEmpty()
                                    ? Stream.of(target.printer().name())
                                    : target.entry().to().stream())
                            .distinct()
                            .collect(Collectors.joining(", "))));
        }
        table.printers()
                .forEach(printer -> choices.add(new Choice(
                        printer.name(),
                        printer.form().width() + " x " + printer.form().lines())));
        return choices;
    }

    private List<Choice> indexes() {
        return Stream.concat(
                        Stream.of(new Choice("0", words.say(SelectorPhrase.FILE_ORDER))),
                        new TreeMap<>(report.main().indexes())
                                .entrySet().stream()
                                        .map(index -> new Choice(index.getKey().toString(), nameOf(index.getValue()))))
                .toList();
    }

    private static String nameOf(FileDefinition.Index index) {
        return !index.name().isBlank()
                ? index.name()
                : index.key().parts().stream()
                        .flatMap(part -> part.value().variables().stream())
                        .map(Variable::title)
                        .collect(Collectors.joining(", "));
    }

    private List<Choice> levels() {
        List<Choice> choices = new ArrayList<>(List.of(new Choice("0", words.say(ALL_LINES))));
        for (Report.Level level : report.levels()) {
            choices.add(new Choice(
                    Integer.toString(choices.size()),
                    words.say(
                            SelectorPhrase.TOTALS_BY,
                            level.by().stream().map(by -> by.variable().title()).collect(Collectors.joining(", ")))));
        }
        if (choices.size() < StartParameters.NOTHING
                && (report.defaults().level() == choices.size()
                        || (report.totals().grand()
                                && !report.totals().entries().isEmpty()))) {
            choices.add(new Choice(Integer.toString(choices.size()), words.say(SelectorPhrase.GRAND_TOTAL)));
        }
        choices.add(new Choice(Integer.toString(StartParameters.NOTHING), words.say(SelectorPhrase.NOTHING)));
        return choices;
    }
}
