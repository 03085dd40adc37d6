package rapgen.config.printer;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import rapgen.config.problem.DefinitionException;
import rapgen.config.problem.Wording;
import rapgen.config.problem.WrongCall;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.config.yaml.YamlFile;

/** The printers of a home. The first is the default. */
public record PrinterTable(List<Printer> printers) {
    public static final String FILE = "printers.yaml";
    public static final PrinterTable DEFAULT = new PrinterTable(List.of(new Printer("$LPT", Form.parse("000131072"))));
    private static final List<String> KEYS = List.of("name", "form", "start", "end", "lines");

    public static PrinterTable parse(String text) {
        Section root = YamlFile.parse(FILE, text, List.of("printers"));
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<Printer> printers = root.list("printers", entry -> {
            Printer printer = printer(entry.section(KEYS));
            if (!names.add(printer.name())) {
                throw entry.problem("there are two printers named " + printer.name() + ". Rename one.");
            }
            return printer;
        });
        root.problems().throwIfAny();
        return printers.isEmpty() ? DEFAULT : new PrinterTable(printers);
    }

    private static Printer printer(Section section) {
        Optional<String> name = section.required(
                "name", entry -> entry.matching("[\\p{L}\\d$_.-]{1,40}", "up to 40 letters, digits and $ _ . -"));
        Form form = form(section);
        return new Printer(name.orElseThrow(DefinitionException::alreadyNoted), form);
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

    public Printer first() {
        return printers.get(0);
    }

    public Printer named(String name) {
        return printers.stream()
                .filter(printer -> printer.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new WrongCall("there is no printer " + Wording.quote(name)
                        + ". The printer table has "
                        + Wording.list(printers.stream().map(Printer::name).toList()) + "."));
    }
}
