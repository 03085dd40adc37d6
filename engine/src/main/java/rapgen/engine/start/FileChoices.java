package rapgen.engine.start;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import rapgen.config.home.Settings;
import rapgen.definition.calc.Expression;
import rapgen.definition.calc.Variable;
import rapgen.definition.report.Choices;
import rapgen.definition.report.Report;
import rapgen.definition.report.StartDatum;
import rapgen.definition.start.StartParameters;
import rapgen.disk.Disk;
import rapgen.engine.calc.CalcCompiler;
import rapgen.engine.calc.Slots;
import rapgen.engine.environment.RunContext;
import rapgen.engine.scan.Input;
import rapgen.engine.scan.Records;
import rapgen.engine.threads.Cancellation;
import rapgen.problem.PassingFailure;
import rapgen.problem.RunFailure;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;
import rapgen.value.Values;

/** Reads the choices of start data from a file, to offer them or to hold a start to them. */
public final class FileChoices {
    /** More than these are no help in a list. */
    public static final int MOST_OFFERED = 500;

    private static final Duration LONGEST_OFFER = Duration.ofSeconds(3);
    private static final Duration LONGEST_CHECK = Duration.ofMinutes(1);
    private static final long MEMORY = 16L << 20;

    private final StartParameters start;
    private final Settings settings;
    private final ZonedDateTime now;

    /** A value, and what the file calls it. */
    public record Offer(String value, String text) {}

    /** The start gives the dates and name parts by which the file is found. */
    public FileChoices(StartParameters start, Settings settings, ZonedDateTime now) {
        this.start = start;
        this.settings = settings;
        this.now = now;
    }

    /** Refuses a start with a value that its file of choices does not have. */
    public void require(Report report) {
        for (StartDatum datum : report.startData()) {
            Expression.Constant value = Objects.requireNonNull(start.data().get(datum.variable()));
            if (datum.choices() instanceof Choices.InFile choices
                    && !datum.isBlankDefault(value)
                    && !has(choices, value)) {
                throw new WrongCall("start data " + datum.variable().name() + ": " + Wording.quote(value.toString())
                        + " is not among the choices. Give a value that "
                        + choices.field().name() + " has in file "
                        + choices.file().shortname() + ".");
            }
        }
    }

    public boolean has(Choices.InFile choices, Expression.Constant value) {
        try {
            return find(choices, LONGEST_CHECK, (found, text) -> Choices.same(found, value));
        } catch (Cancellation.Cancelled e) {
            throw new PassingFailure(
                    "the choices in file " + choices.file().shortname() + " were not read within "
                            + Wording.asDefined(LONGEST_CHECK) + ". Try again, or take them from a smaller file.",
                    e);
        }
    }

    /** In the order of the file. There are none if they are too many, or cannot be had just now; the value is then typed. */
    public List<Offer> offers(Choices.InFile choices) {
        Map<String, Offer> offers = new LinkedHashMap<>();
        try {
            boolean tooMany = find(choices, LONGEST_OFFER, (value, text) -> {
                offers.putIfAbsent(value.toString(), new Offer(value.toString(), text));
                return offers.size() > MOST_OFFERED;
            });
            return tooMany ? List.of() : List.copyOf(offers.values());
        } catch (RunFailure | WrongCall toldAtTheStart) {
            return List.of();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private boolean find(Choices.InFile choices, Duration longest, BiPredicate<Expression.Constant, String> wanted) {
        Cancellation cancellation = new Cancellation();
        CompletableFuture<Boolean> late =
                new CompletableFuture<Boolean>().completeOnTimeout(true, longest.toMillis(), TimeUnit.MILLISECONDS);
        late.thenRun(cancellation::cancel);
        try {
            Path work = Files.createTempDirectory("rapgen-");
            try {
                RunContext.Resources resources =
                        new RunContext.Resources(work, settings.limits().memoryForOneOf(2), 1).cappedAt(MEMORY);
                return find(
                        choices,
                        new RunContext(choices.system(), start, settings, resources, now, cancellation),
                        wanted);
            } finally {
                Disk.deleteFolder(work);
            }
        } catch (IOException e) {
            throw RunFailure.of(
                    "cannot read the choices in file " + choices.file().shortname(), e);
        } finally {
            late.complete(false);
        }
    }

    private static boolean find(
            Choices.InFile choices, RunContext context, BiPredicate<Expression.Constant, String> wanted)
            throws IOException {
        Variable field = choices.field();
        Variable text = choices.text();
        Slots slots = new Slots(choices.file().variables());
        Values values = slots.newValues();
        Set<Variable> read = new HashSet<>(text == null ? List.of(field) : List.of(field, text));
        try (Input input = new Input(choices.file(), context)) {
            Records records = input.reader(read, new CalcCompiler(slots, values, context.warnings()));
            do {
                while (records.load()) {
                    context.cancellation().check();
                    while (records.next()) {
                        if (!values.isEmpty(slots.of(field), field.type())
                                && wanted.test(
                                        values.constant(slots.of(field), field.format()), shown(text, slots, values))) {
                            return true;
                        }
                    }
                }
            } while (input.next());
        }
        return false;
    }

    private static String shown(@Nullable Variable text, Slots slots, Values values) {
        return text == null || values.isEmpty(slots.of(text), text.type())
                ? ""
                : values.constant(slots.of(text), text.format()).toString();
    }
}
