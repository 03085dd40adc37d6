package rapgen.config.printer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import rapgen.config.code.OpenTo;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.config.yaml.YamlFile;
import rapgen.problem.DefinitionException;
import rapgen.problem.Place;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** The printers of a home. The first is the default. */
public record PrinterTable(List<Printer> printers) {
    public static final String FILE = "printers.yaml";
    public static final String NAME = "[\\p{L}\\d$_.-]{1,40}";
    public static final PrinterTable DEFAULT = new PrinterTable(
            List.of(new Printer("$LPT", Form.parse("000131072"), PaperSize.A4, 1, null, null, OpenTo.ALL)));
    private static final List<String> KEYS = Stream.concat(
                    Stream.of("name", "form", "start", "end", "lines", "paper", "style", "copies", OpenTo.KEY, "to"),
                    RouteReader.KEYS.stream())
            .toList();

    public static PrinterTable parse(String text) {
        Section root = YamlFile.parse(FILE, text, List.of("printers", "attachment-name"));
        NamePattern attachmentName =
                root.optional("attachment-name", RouteReader::fileName).orElse(RouteReader.USUAL_NAME);
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Map<Printer, Place> fallbacks = new LinkedHashMap<>();
        List<Printer> printers = root.list("printers", entry -> {
            Section section = entry.section(KEYS);
            Printer printer = printer(section, attachmentName);
            fallbacks.put(printer, section.placeOf("fallback"));
            if (!names.add(printer.name())) {
                throw entry.problem("there are two printers named " + printer.name() + ". Rename one.");
            }
            return printer;
        });
        fallbacks.forEach((printer, place) -> root.problems().check(() -> checkFallback(printer, place, printers)));
        root.problems().throwIfAny();
        return printers.isEmpty() ? DEFAULT : new PrinterTable(printers);
    }

    private static void checkFallback(Printer printer, Place place, List<Printer> all) {
        Route.Fallback fallback =
                printer.route() == null ? null : printer.route().fallback();
        List<String> others = all.stream()
                .filter(other -> other.route() != null && !other.equals(printer))
                .map(Printer::name)
                .toList();
        if (fallback != null && others.stream().noneMatch(fallback.printer()::equalsIgnoreCase)) {
            throw place.problem("the fallback must be another printer that has a destination."
                    + Wording.suggest(fallback.printer(), others));
        }
    }

    private static Printer printer(Section section, NamePattern attachmentName) {
        Optional<String> name =
                section.required("name", entry -> entry.matching(NAME, "up to 40 letters, digits and $ _ . -"));
        Form form = form(section);
        PaperSize paper = section.optional("paper", entry -> entry.oneOf(List.of(PaperSize.values())))
                .orElse(PaperSize.A4);
        int copies = section.optional("copies", entry -> entry.integer(1, Printer.MOST_COPIES))
                .orElse(1);
        String style = section.optional("style", Entry::text).orElse(null);
        Route route = RouteReader.read(section, attachmentName);
        return new Printer(
                name.orElseThrow(DefinitionException::alreadyNoted),
                form,
                paper,
                copies,
                route,
                style,
                OpenTo.in(section));
    }

    private static Form form(Section section) {
        Form usual = DEFAULT.first().form();
        if (section.has("form")) {
            section.forbid(List.of("start", "end", "lines"), "cannot stand beside \"form\". Keep one of them.");
            return section.optional("form", entry -> entry.parsed(Form::parse)).orElse(usual);
        }
        Function<Entry, Integer> number = entry -> entry.integer(0, Form.MOST);
        try {
            return new Form(
                    section.optional("start", number).orElse(usual.start()),
                    section.optional("end", number).orElse(usual.end()),
                    section.optional("lines", number).orElse(usual.lines()));
        } catch (IllegalArgumentException e) {
            throw section.place().problem(String.valueOf(e.getMessage()));
        }
    }

    /** Without the printers that are closed to a system. All that is done for a system goes through this. */
    public PrinterTable seenBy(int system) {
        return new PrinterTable(printers.stream()
                .filter(printer -> printer.openTo().admits(system))
                .toList());
    }

    /** With each printer open only to those that its destination is open to as well. */
    public PrinterTable narrowed(Function<Destination, OpenTo> ofDestination) {
        return new PrinterTable(printers.stream()
                .map(each -> each.route() == null
                        ? each
                        : new Printer(
                                each.name(),
                                each.form(),
                                each.paper(),
                                each.copies(),
                                each.route(),
                                each.style(),
                                each.openTo()
                                        .and(ofDestination.apply(each.route().to()))))
                .toList());
    }

    public Printer first() {
        if (printers.isEmpty()) {
            throw new WrongCall("this system has no printer. An administrator can add one to " + FILE + ".");
        }
        return printers.get(0);
    }

    public Optional<Printer> find(String name) {
        return printers.stream()
                .filter(printer -> printer.name().equalsIgnoreCase(name))
                .findFirst();
    }

    public Printer named(String name) {
        return find(name)
                .orElseThrow(() -> new WrongCall("there is no printer " + Wording.quote(name)
                        + ". The printer table has "
                        + Wording.list(printers.stream().map(Printer::name).toList()) + "."));
    }
}
