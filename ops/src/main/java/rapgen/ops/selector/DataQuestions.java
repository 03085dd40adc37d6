package rapgen.ops.selector;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import rapgen.config.home.Home;
import rapgen.config.selector.PassedParameters;
import rapgen.config.system.SelectorPhrase;
import rapgen.config.unit.SelectorParameters;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.SpecialField;
import rapgen.definition.calc.TypedValues;
import rapgen.definition.calc.Variable;
import rapgen.definition.format.Format;
import rapgen.definition.format.ValueType;
import rapgen.definition.report.Choices;
import rapgen.definition.report.Report;
import rapgen.definition.report.StartDatum;
import rapgen.definition.start.StartParameters;
import rapgen.engine.start.CalculatedDefaults;
import rapgen.engine.start.FileChoices;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** The questions for a report's start data, with their choices, and what is wrong with an answer. */
final class DataQuestions {
    private static final String KEY = "data.";

    /** Shown for a default that depends on other answers. */
    private static final String NOT_YET_KNOWN = "...";

    private final Report report;
    private final SelectorTexts words;
    private final PassedParameters passed;
    private final Home home;
    private final ZonedDateTime now;
    private final boolean showsFiles;

    /** {@code showsFiles} is false while a password has yet to be given, since a file's choices are some of its data. */
    DataQuestions(Report report, PassedParameters passed, Home home, ZonedDateTime now, boolean showsFiles) {
        this.report = report;
        this.words = SelectorTexts.of(report.system().language());
        this.passed = passed;
        this.home = home;
        this.now = now;
        this.showsFiles = showsFiles;
    }

    List<Question> questions() {
        return report.startData().stream().map(this::question).toList();
    }

    Map<String, String> faults(Map<String, String> answers, boolean complete) {
        Map<String, String> faults = new LinkedHashMap<>();
        for (StartDatum datum : report.startData()) {
            if (complete || answers.containsKey(key(datum))) {
                fault(datum, answers).ifPresent(fault -> faults.put(key(datum), fault));
            }
        }
        return faults;
    }

    /** By name. What is left out takes its default. */
    Map<String, String> values(Map<String, String> answers) {
        Map<String, String> values = new TreeMap<>();
        report.startData()
                .forEach(datum -> value(datum, answers)
                        .ifPresent(value -> values.put(datum.variable().name(), value)));
        return values;
    }

    private static String key(StartDatum datum) {
        return KEY + datum.variable().name();
    }

    /** For plain text, nothing is an answer too. */
    private static Optional<String> value(StartDatum datum, Map<String, String> answers) {
        return datum.variable().type() != ValueType.TEXT || datum.choices() != null || datum.calculation() != null
                ? Optional.ofNullable(answers.get(key(datum))).filter(answer -> !answer.isBlank())
                : Optional.ofNullable(answers.get(key(datum)))
                        .or(() -> datum.hasDefault() ? Optional.empty() : Optional.of(""));
    }

    private Question question(StartDatum datum) {
        Variable variable = datum.variable();
        List<Question.Choice> choices = choices(datum, Map.of());
        return new Question(
                key(datum),
                variable.title(),
                choices.isEmpty() ? Question.Kind.valueOf(variable.type().name()) : Question.Kind.CHOICE,
                Objects.toString(datum.fallback(), ""),
                calculated(datum),
                choices,
                false);
    }

    private String calculated(StartDatum datum) {
        Expression calculation = datum.calculation();
        if (calculation == null) {
            return "";
        }
        Expression.Constant today = new Expression.DateConstant(now.toLocalDate());
        Map<String, Expression.Constant> dates = Map.of(
                SpecialField.DD.variable().name(),
                today,
                SpecialField.PD.variable().name(),
                today);
        try {
            return calculation.variables().stream().allMatch(used -> dates.containsKey(used.name()))
                    ? CalculatedDefaults.defaultOf(datum, dates).toString()
                    : NOT_YET_KNOWN;
        } catch (IllegalArgumentException toldAtTheStart) {
            return NOT_YET_KNOWN;
        }
    }

    private List<Question.Choice> choices(StartDatum datum, Map<String, String> answers) {
        if (datum.choices() instanceof Choices.Listed listed) {
            return listed.texts().stream()
                    .map(value -> new Question.Choice(value, ""))
                    .toList();
        }
        return datum.choices() instanceof Choices.InFile inFile && showsFiles
                ? files(answers).offers(inFile).stream()
                        .map(offer -> new Question.Choice(offer.value(), offer.text()))
                        .toList()
                : List.of();
    }

    private Optional<String> fault(StartDatum datum, Map<String, String> answers) {
        String answer = value(datum, answers).orElse(null);
        if (answer == null) {
            return datum.hasDefault() ? Optional.empty() : Optional.of(words.say(SelectorPhrase.REQUIRED));
        }
        Format format = datum.variable().format();
        Expression.Constant value;
        try {
            value = TypedValues.value(answer, format);
        } catch (IllegalArgumentException e) {
            String shown = Wording.quote(answer.strip());
            return Optional.of(
                    format.type() == ValueType.DATE
                            ? words.say(SelectorPhrase.BAD_DATE, shown)
                            : words.say(SelectorPhrase.BAD_NUMBER, shown, format.decimals()));
        }
        if (mayBeChosen(datum, value, answers)) {
            return Optional.empty();
        }
        List<String> offered =
                choices(datum, answers).stream().map(Question.Choice::value).toList();
        return Optional.of(words.say(
                SelectorPhrase.BAD_CHOICE,
                offered.isEmpty() && datum.choices() instanceof Choices.InFile inFile
                        ? inFile.file().text() + " (" + inFile.field().title() + ")"
                        : Wording.list(offered)));
    }

    /** What cannot be known here is left to the start, which checks again. */
    private boolean mayBeChosen(StartDatum datum, Expression.Constant value, Map<String, String> answers) {
        if (datum.choices() instanceof Choices.InFile inFile && showsFiles) {
            try {
                return files(answers).has(inFile, value);
            } catch (RunFailure | WrongCall toldAtTheStart) {
                return true;
            }
        }
        return !(datum.choices() instanceof Choices.Listed listed) || listed.has(value);
    }

    private FileChoices files(Map<String, String> answers) {
        LocalDate today = date(answers, "today", now.toLocalDate());
        SelectorParameters usual = SelectorParameters.DEFAULT;
        SelectorParameters selector = new SelectorParameters(
                Objects.requireNonNullElse(passed.param1(), usual.param1()),
                Objects.requireNonNullElse(passed.param2(), usual.param2()),
                Objects.requireNonNullElse(passed.number(), usual.programNumber()),
                usual.screen());
        return new FileChoices(
                new StartParameters(0, null, today, date(answers, "asOf", today), Map.of(), selector, 1),
                home.settings(),
                now);
    }

    private static LocalDate date(Map<String, String> answers, String key, LocalDate usual) {
        try {
            return StartForm.given(answers, key).map(TypedValues::date).orElse(usual);
        } catch (IllegalArgumentException hasItsOwnFault) {
            return usual;
        }
    }
}
