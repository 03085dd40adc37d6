package rapgen.ops.selector;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import rapgen.config.code.FunctionCode;
import rapgen.config.code.MenuFunction;
import rapgen.config.home.Home;
import rapgen.config.selector.PassedParameters;
import rapgen.config.selector.Selector;
import rapgen.config.selector.SelectorEntry;
import rapgen.config.selector.SelectorPath;
import rapgen.config.selector.Selectors;
import rapgen.config.system.SelectorPhrase;
import rapgen.definition.catalog.Catalog;
import rapgen.definition.report.Report;
import rapgen.definition.start.StartRequest;
import rapgen.ops.signin.Caller;
import rapgen.ops.start.JobStarter;
import rapgen.ops.start.PasswordNeeded;
import rapgen.ops.start.ReportPasswords;
import rapgen.ops.start.ScreenRuns;
import rapgen.ops.users.Role;
import rapgen.problem.NotFound;
import rapgen.problem.WrongCall;
import rapgen.scheduler.launch.JobOrder;
import rapgen.scheduler.launch.StartAnswer;
import rapgen.scheduler.ports.PhantomPorts;
import rapgen.scheduler.queue.Job;

/** Takes a user through selectors to a report. It keeps no state: each call names its position and its passwords. */
@Component
public final class Dialogue {

    private final Home home;
    private final ReportPasswords reportPasswords;
    private final JobStarter starter;
    private final ScreenRuns screens;
    private final PhantomPorts ports;
    private final Clock clock;

    /** A selector that can be asked for by name. */
    public record Top(String name, String heading) {}

    /** The last selector on a path, the entry of it that is a program, and the ways there. */
    private record Reached(
            Selector selector, @Nullable SelectorEntry entry, List<SelectorPath> ways, PassedParameters passed) {}

    Dialogue(
            Home home,
            ReportPasswords reportPasswords,
            JobStarter starter,
            ScreenRuns screens,
            PhantomPorts ports,
            Clock clock) {
        this.home = home;
        this.reportPasswords = reportPasswords;
        this.starter = starter;
        this.screens = screens;
        this.ports = ports;
        this.clock = clock;
    }

    public List<Top> tops(Caller caller) {
        Menus menus = menus(caller);
        return menus.tops().stream()
                .map(name -> new Top(name, menus.heading(name)))
                .toList();
    }

    /** The words at a position, for asking its password. */
    public SelectorTexts words(Caller caller, Position position) {
        Menus menus = menus(caller);
        return SelectorTexts.of(menus.language(walk(menus, position).selector()));
    }

    public SelectorScreen open(Caller caller, Position position, List<String> passwords) {
        Menus menus = menus(caller);
        Reached reached = walk(menus, position);
        reportPasswords.open(caller, reached.ways(), passwords);
        SelectorEntry entry = reached.entry();
        SelectorTexts words = SelectorTexts.of(menus.language(reached.selector()));
        if (entry == null) {
            List<SelectorEntry> all = reached.selector().entries();
            List<SelectorScreen.Line> lines = IntStream.range(0, all.size())
                    .filter(index -> !all.get(index).text().isEmpty() && menus.shows(all.get(index)))
                    .mapToObj(index -> new SelectorScreen.Line(
                            index + 1,
                            all.get(index).text(),
                            all.get(index).selector() != null,
                            all.get(index).password() != null))
                    .toList();
            return new SelectorScreen(
                    SelectorScreen.Kind.SELECTOR,
                    reached.selector().heading(),
                    null,
                    lines,
                    List.of(),
                    null,
                    0,
                    null,
                    words);
        }
        FunctionCode code = requireNonNull(entry.program());
        if (code.function() != MenuFunction.START_REPORT) {
            return new SelectorScreen(
                    SelectorScreen.Kind.PAGE,
                    entry.text(),
                    code.toString(),
                    List.of(),
                    List.of(),
                    null,
                    0,
                    "/function/" + code,
                    words);
        }
        StartForm form = form(caller, reached);
        return new SelectorScreen(
                SelectorScreen.Kind.REPORT,
                form.report().name(),
                code.toString(),
                List.of(),
                form.questions(),
                fixedStart(entry),
                form.report().system().phantomPort(),
                null,
                form.words());
    }

    /** Checks the answers that have been given so far. */
    public Map<String, String> check(
            Caller caller, Position position, List<String> passwords, Map<String, String> answers) {
        Reached reached = walk(menus(caller), position);
        reportPasswords.open(caller, reached.ways(), passwords);
        return form(caller, reached).faults(answers, false);
    }

    public Outcome start(
            Caller caller, Position position, List<String> passwords, Map<String, String> given, ScreenRuns.Size size) {
        Reached reached = walk(menus(caller), position);
        reportPasswords.open(caller, reached.ways(), passwords);
        StartForm form = form(caller, reached);
        Map<String, String> answers = new HashMap<>(given);
        Optional.ofNullable(fixedStart(requireNonNull(reached.entry())))
                .ifPresent(start -> answers.put(StartForm.START, start));
        Map<String, String> faults = form.faults(answers, true);
        if (!faults.isEmpty()) {
            return new Outcome(faults, null, null);
        }
        Report report = form.report();
        StartRequest request = form.request(answers);
        List<String> all = Stream.concat(
                        passwords.stream(), form.passwordKeys().stream().map(answers::get))
                .toList();
        StartAnswer start = form.start(answers).orElseThrow();
        try {
            if (start.equals(StartAnswer.SCREEN)) {
                reportPasswords.open(caller, reached.ways(), report, reached.passed(), all);
                caller.did("ran " + report.code() + " on the screen");
                return new Outcome(Map.of(), null, screens.run(report, request, size));
            }
            JobOrder order = new JobOrder(report.code(), start, Job.USUAL_PRIORITY, false, request);
            return new Outcome(
                    Map.of(),
                    starter.start(caller, order, reached.ways(), all, null).id(),
                    null);
        } catch (PasswordNeeded e) {
            List<String> keys = form.passwordKeys().isEmpty() ? List.of(StartForm.PASSWORD) : form.passwordKeys();
            keys.forEach(key -> faults.put(key, form.words().say(SelectorPhrase.WRONG_PASSWORD)));
            return new Outcome(faults, null, null);
        }
    }

    private Reached walk(Menus menus, Position position) {
        Selectors selectors = menus.selectors();
        Selector selector = menus.asked(position.selector());
        List<SelectorPath> ways =
                menus.isMade(selector.name()) ? List.of(SelectorPath.OPEN) : selectors.waysTo(selector.name());
        // Asked for by its name, a selector is passed what its one way passes; with several ways, nothing.
        PassedParameters passed = ways.size() == 1 ? ways.get(0).passed() : PassedParameters.NOTHING;
        SelectorEntry program = null;
        for (int number : position.path()) {
            SelectorEntry entry = number >= 1 && number <= selector.entries().size()
                    ? selector.entries().get(number - 1)
                    : null;
            if (entry == null || program != null || entry.text().isEmpty() || !menus.shows(entry)) {
                throw new NotFound(SelectorTexts.of(menus.language(selector)).say(SelectorPhrase.NO_ENTRY, number));
            }
            passed = entry.passed().over(passed);
            if (entry.selector() != null) {
                ways = menus.isMade(selector.name()) && !menus.isMade(entry.selector())
                        ? selectors.waysTo(entry.selector())
                        : ways.stream().map(way -> way.through(entry)).toList();
                selector = menus.get(entry.selector());
            } else {
                PassedParameters reaching = passed;
                List<SelectorPath> own = ways.stream()
                        .map(way -> way.through(entry))
                        .filter(way -> way.passed().sameAs(reaching))
                        .toList();
                ways = menus.isMade(selector.name()) || own.isEmpty()
                        ? selectors.waysTo(requireNonNull(entry.program()), passed)
                        : own;
                program = entry;
            }
        }
        return new Reached(selector, program, ways, passed);
    }

    private StartForm form(Caller caller, Reached reached) {
        FunctionCode code = reached.entry() == null ? null : reached.entry().program();
        if (code == null) {
            throw new WrongCall("the path must end at an entry that starts a report.");
        }
        caller.user().require(Role.USER, code.requireStart().system());
        Report report = new Catalog(home).report(code);
        report.system().requireValidOn(LocalDate.now(clock));
        return new StartForm(
                report,
                reached.passed(),
                reportPasswords.countBeneath(caller, reached.ways(), report, reached.passed()),
                home,
                ZonedDateTime.now(clock),
                ports.count());
    }

    private static @Nullable String fixedStart(SelectorEntry entry) {
        return switch (entry.runMode()) {
            case ASK -> null;
            case DEFAULT_PORT -> StartAnswer.YES.toString();
            case QUEUE -> StartAnswer.QUEUE.toString();
        };
    }

    private Menus menus(Caller caller) {
        return new Menus(reportPasswords.selectors(), new Catalog(home), caller.user());
    }
}
