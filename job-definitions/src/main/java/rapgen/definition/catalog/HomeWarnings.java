package rapgen.definition.catalog;

import java.util.List;
import java.util.stream.Stream;
import rapgen.config.home.Home;
import rapgen.config.home.Settings;
import rapgen.config.printer.Destination;
import rapgen.config.printer.PrinterTable;
import rapgen.config.selector.Selectors;
import rapgen.config.system.Language;
import rapgen.config.system.Languages;
import rapgen.problem.Problems;

/** What is sound in a home's definitions, but will not do what its author expects. */
public final class HomeWarnings {
    private HomeWarnings() {}

    public static List<String> of(Home home) {
        return Stream.concat(printersWithoutMail(home), selectorsWithoutTexts(home))
                .toList();
    }

    /** No problem, because the server may get its mail settings from an environment that this process does not have. */
    private static Stream<String> printersWithoutMail(Home home) {
        return new Problems()
                        .attempt(home::settings)
                        .filter(settings -> settings.mail() == null)
                        .flatMap(settings -> new Problems().attempt(home::printers))
                        .stream()
                        .flatMap(table -> table.printers().stream())
                        .filter(printer ->
                                printer.route() != null && printer.route().to() instanceof Destination.Mail)
                        .map(printer -> PrinterTable.FILE + ": printer " + printer.name()
                                + " has no mail server to send through. Add \"mail\" to " + Settings.FILE + ".");
    }

    private static Stream<String> selectorsWithoutTexts(Home home) {
        List<String> known = Languages.codes(home.list(Languages.FOLDER));
        Selectors selectors = Selectors.of(home, null);
        return selectors.names().stream()
                .flatMap(name -> selectors.sound(name).stream())
                .flatMap(selector -> Stream.ofNullable(selector.language())
                        .map(Language::code)
                        .filter(code -> !known.contains(code))
                        .map(code -> "selector " + selector.name()
                                + " is shown in English, since its language has no texts. Use function 92 or write "
                                + Languages.file(code) + "."));
    }
}
