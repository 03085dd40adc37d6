package rapgen.ops.designer.api;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import rapgen.config.code.FunctionCode;
import rapgen.config.home.Home;
import rapgen.config.printer.Printer;
import rapgen.config.printer.PrinterTable;
import rapgen.definition.report.Report;
import rapgen.designer.drafts.Draft;
import rapgen.designer.editing.Designer;
import rapgen.designer.yaml.YamlPath;
import rapgen.designer.yaml.YamlText;
import rapgen.designer.yaml.YamlValue;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.start.JobStarter;
import rapgen.ops.users.Role;
import rapgen.problem.Conflict;
import rapgen.problem.DefinitionException;
import rapgen.problem.Problem;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;
import rapgen.scheduler.launch.JobOrder;
import rapgen.scheduler.schedule.ScheduleFiles;
import rapgen.scheduler.timetable.Timetable;

/** "Send this report": mails it to people on a schedule. */
@RestController
@RequestMapping("/api/design/systems/{system}/reports/{number}/send")
@Needs(Role.DESIGNER)
class SendingRoutes {
    private static final int TIMES_SHOWN = 3;
    private static final int LONGEST_STEM = 50;
    private static final String TRIAL = "schedules/trial.yaml";
    private static final YamlPath PRINTERS = YamlPath.of("printers");

    private final Home home;
    private final DefinitionEditor editor;
    private final PlacementRoutes placements;
    private final JobStarter starter;
    private final Clock clock;

    record ComingTimes(String zone, List<Instant> times) {}

    record TestJob(long id) {}

    SendingRoutes(Home home, DefinitionEditor editor, PlacementRoutes placements, JobStarter starter, Clock clock) {
        this.home = home;
        this.editor = editor;
        this.placements = placements;
        this.starter = starter;
        this.clock = clock;
    }

    @Operation(summary = "Give the next three times for \"days\", \"time\" and \"zone\".")
    @PostMapping("/times")
    ComingTimes times(
            @PathVariable int system, @PathVariable int number, @RequestParam Map<String, String> form, Caller caller) {
        caller.user().require(Role.DESIGNER, system);
        Timetable timetable = timetable(new SendingForm(form), FunctionCode.start(system, number));
        return new ComingTimes(
                timetable.zone().getId(),
                Stream.iterate(
                                timetable.next(clock.instant()),
                                Optional::isPresent,
                                time -> time.flatMap(timetable::next))
                        .limit(TIMES_SHOWN)
                        .flatMap(Optional::stream)
                        .toList());
    }

    @Operation(
            summary = "Write a schedule that mails a report \"to\" people in a \"format\", on \"days\" at a \"time\".")
    @PostMapping
    ChangeResult send(
            @PathVariable int system, @PathVariable int number, @RequestParam Map<String, String> form, Caller caller) {
        FunctionCode code = FunctionCode.start(system, number);
        Designer designer = placements.unlocked(caller, code);
        Report report = designer.catalog().report(code);
        // A schedule asks for no password, so those of the reports beneath are asked for now.
        designer.requireReportsBeneath(report);
        SendingForm sent = new SendingForm(form);
        List<String> to = required(sent, "to", "give the addresses of those who are to get it.");
        Timetable timetable = timetable(sent, code);
        String name = freeName(report);
        Draft draft = Draft.fresh("schedules/" + name + ".yaml", "");
        withMailPrinter(
                caller,
                designer,
                system,
                to,
                to,
                printer -> editor.save(
                        caller, designer, draft.edit(yaml -> yaml.saying(sent.schedule(code, printer, to)))));
        return new ChangeResult(
                "Schedule " + name + " sends it " + timetable.inWords() + ".",
                Addresses.report(code),
                home.settings().mail() == null
                        ? List.of(
                                "there is no mail server yet, so the mails will wait. An administrator sets one under Settings.")
                        : List.of());
    }

    @Operation(
            summary =
                    "Run the report now as that schedule would, but mail it only to \"me\". The answer names the job.")
    @PostMapping("/test")
    TestJob test(
            @PathVariable int system,
            @PathVariable int number,
            @RequestParam Map<String, String> form,
            HttpServletRequest request,
            Caller caller) {
        FunctionCode code = FunctionCode.start(system, number);
        Designer designer = editor.designer(caller, system);
        designer.openReport(system, number);
        SendingForm sent = new SendingForm(form);
        List<String> me = required(sent, "me", "give your own address for the test.");
        if (home.settings().mail() == null) {
            throw new Conflict("there is no mail server yet. An administrator sets one under Settings.");
        }
        timetable(sent, code);
        List<String> passwords = Stream.ofNullable(request.getParameterValues("passwords"))
                .flatMap(Arrays::stream)
                .toList();
        return withMailPrinter(caller, designer, system, me, sent.addresses("to"), printer -> {
            JobOrder order = plainly(() -> new ScheduleFiles(home)
                    .ordersOf(TRIAL, text(sent.schedule(code, printer, me)), clock.instant())
                    .get(0));
            return new TestJob(starter.start(caller, order, passwords, null).id());
        });
    }

    /**
     * Uses the first printer that may mail to these addresses. If there is no mail printer, one is made for their domains and
     * the others', and stays only if its use succeeds.
     */
    private <T> T withMailPrinter(
            Caller caller,
            Designer designer,
            int system,
            List<String> to,
            List<String> others,
            Function<String, T> use) {
        List<Printer> mailing = home.printers().seenBy(system).printers().stream()
                .filter(printer -> printer.route() != null && printer.route().isMail())
                .toList();
        if (mailing.isEmpty()) {
            return withNewPrinter(
                    caller,
                    designer,
                    Stream.concat(to.stream(), others.stream()).toList(),
                    use);
        }
        return use.apply(mailing.stream()
                .filter(printer -> refusedBy(printer, to).isEmpty())
                .findFirst()
                .orElseThrow(() -> new WrongCall("printer " + mailing.get(0).name() + " may not mail to "
                        + Wording.list(refusedBy(mailing.get(0), to))
                        + ". An administrator can add the domain to its recipients, under Printers."))
                .name());
    }

    private static List<String> refusedBy(Printer printer, List<String> to) {
        return to.stream()
                .filter(address ->
                        requireNonNull(printer.route()).objectionTo(address).isPresent())
                .toList();
    }

    private <T> T withNewPrinter(Caller caller, Designer designer, List<String> addresses, Function<String, T> use) {
        if (!caller.user().hasEverywhere(Role.ADMINISTRATOR)) {
            throw new Conflict("there is no printer that sends mail. Ask an administrator to add one under Printers.");
        }
        String name = free("$MAIL", each -> home.printers().find(each).isPresent());
        List<String> domains = addresses.stream()
                .map(address -> address.substring(address.indexOf('@') + 1).toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
        YamlValue printer = YamlValue.keys()
                .with("name", name)
                .with("to", "mailto:")
                .with("recipients", YamlValue.texts(domains))
                .with("format", "pdf");
        // The first printer is the default, which an empty table has without naming it.
        YamlValue usual =
                YamlValue.keys().with("name", PrinterTable.DEFAULT.first().name());
        Draft before = editor.openOrStart(designer, PrinterTable.FILE);
        Draft saved = editor.save(
                caller,
                designer,
                before.edit(yaml -> (yaml.get(PRINTERS)
                                        .map(YamlValue::items)
                                        .orElse(List.of())
                                        .isEmpty()
                                ? yaml.append(PRINTERS, usual)
                                : yaml)
                        .append(PRINTERS, printer)));
        try {
            return use.apply(name);
        } catch (RuntimeException refused) {
            editor.undo(caller, before, saved);
            throw refused;
        }
    }

    private String freeName(Report report) {
        String words = report.name().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        String stem = words.substring(0, Math.min(words.length(), LONGEST_STEM)).replaceAll("^-|-$", "");
        List<String> files = home.list("schedules");
        return free(
                stem.isEmpty() ? report.code().toString() : stem,
                name -> files.stream().anyMatch(file -> file.matches("(?i)" + name + "\\.ya?ml")));
    }

    private static String free(String stem, Predicate<String> isTaken) {
        String name = stem;
        for (int number = 2; isTaken.test(name); number++) {
            name = stem + "-" + number;
        }
        return name;
    }

    private static Timetable timetable(SendingForm sent, FunctionCode code) {
        return plainly(() -> ScheduleFiles.timetableOf(TRIAL, text(sent.timetable(code))));
    }

    private static String text(YamlValue schedule) {
        return YamlText.of(TRIAL, "").saying(schedule).text();
    }

    /** The places of the problems are in a text that nobody has seen, so they are left out. */
    private static <T> T plainly(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (DefinitionException e) {
            throw new WrongCall(e.problems().stream().map(Problem::message).collect(Collectors.joining("\n")));
        }
    }

    private static List<String> required(SendingForm sent, String field, String message) {
        List<String> addresses = sent.addresses(field);
        if (addresses.isEmpty()) {
            throw new WrongCall(message);
        }
        return addresses;
    }
}
