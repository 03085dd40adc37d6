package rapgen.ops.selector;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import rapgen.config.code.FunctionCode;
import rapgen.config.code.MenuFunction;
import rapgen.config.selector.Selector;
import rapgen.config.selector.SelectorEntry;
import rapgen.config.selector.Selectors;
import rapgen.config.system.Language;
import rapgen.config.system.ReportSystem;
import rapgen.config.system.SelectorPhrase;
import rapgen.definition.catalog.Catalog;
import rapgen.ops.users.Forbidden;
import rapgen.ops.users.Role;
import rapgen.ops.users.User;
import rapgen.problem.WrongCall;

/** The selectors that a user is shown: those of the home, one for each system's reports, and a MAIN if the home has none. */
final class Menus {

    private final Selectors selectors;
    private final Catalog catalog;
    private final User user;

    Menus(Selectors selectors, Catalog catalog, User user) {
        this.selectors = selectors;
        this.catalog = catalog;
        this.user = user;
    }

    Selectors selectors() {
        return selectors;
    }

    /** Whether rapgen makes it, rather than a file. */
    boolean isMade(String name) {
        return name.matches("[0-9]{2}")
                || (name.equals(Selector.MAIN) && !selectors.names().contains(name));
    }

    /** Not even the heading of one that holds nothing for the user is given. */
    Selector asked(String name) {
        Selector selector = get(name);
        if (!name.equals(Selector.MAIN) && !holdsSomething(name, new HashSet<>())) {
            throw new Forbidden("this selector holds nothing for your roles. Ask an administrator.");
        }
        return selector;
    }

    Selector get(String name) {
        return !isMade(name)
                ? selectors.get(name)
                : name.equals(Selector.MAIN) ? main() : reportsOf(Integer.parseInt(name));
    }

    List<String> tops() {
        // Those for designers come last, so that the others have the same numbers for everyone.
        return Stream.concat(
                        selectors.tops().stream(),
                        catalog.systemNumbers().stream()
                                .filter(system -> user.has(Role.USER, system))
                                .map(FunctionCode::twoDigits))
                .filter(name -> holdsSomething(name, new HashSet<>()))
                .sorted(Comparator.comparing(this::isForDesigners))
                .toList();
    }

    String heading(String name) {
        return sound(() -> isMade(name)
                        ? catalog.system(Integer.parseInt(name)).name()
                        : selectors.get(name).heading())
                .orElse(name);
    }

    boolean shows(SelectorEntry entry) {
        return shows(entry, new HashSet<>());
    }

    /**
     * Whether a selector leads to anything that the user may choose. One that is broken or leads nowhere yet is shown, so
     * that someone sees what it lacks.
     */
    private boolean holdsSomething(String name, Set<String> seen) {
        if (name.matches("[0-9]{2}")) {
            return user.has(Role.USER, Integer.parseInt(name));
        }
        if (!seen.add(name)) {
            return false;
        }
        List<SelectorEntry> leading = selectors.sound(name).map(Selector::entries).orElse(List.of()).stream()
                .filter(entry -> entry.program() != null || entry.selector() != null)
                .toList();
        return leading.isEmpty() || leading.stream().anyMatch(entry -> shows(entry, seen));
    }

    private boolean shows(SelectorEntry entry, Set<String> seen) {
        FunctionCode program = entry.program();
        if (program == null) {
            return entry.selector() == null || holdsSomething(entry.selector(), seen);
        }
        return program.function() == MenuFunction.START_REPORT
                ? user.has(Role.USER, program.system())
                : user.hasSomewhere(Role.DESIGNER);
    }

    /** Whether a selector has entries, and none that could start a report. */
    private boolean isForDesigners(String name) {
        return selectors
                .sound(name)
                .map(Selector::entries)
                .filter(entries -> !entries.isEmpty()
                        && entries.stream()
                                .map(SelectorEntry::program)
                                .allMatch(code -> code != null && code.function() != MenuFunction.START_REPORT))
                .isPresent();
    }

    /** Its own language, else that of the first system that it or a selector below it names. */
    Language language(Selector selector) {
        return ownLanguage(selector)
                .or(() -> selector.entries().stream()
                        .map(SelectorEntry::selector)
                        .filter(Objects::nonNull)
                        .flatMap(name -> sound(() -> get(name)).flatMap(this::ownLanguage).stream())
                        .findFirst())
                .orElseGet(() -> withOwnTexts(Language.ENGLISH));
    }

    /** While the home's texts are missing or broken, the selector still opens, in those that come with rapgen. */
    private Language withOwnTexts(Language language) {
        try {
            return catalog.languages().named(language.code());
        } catch (WrongCall | IllegalArgumentException e) {
            return language;
        }
    }

    private Optional<Language> ownLanguage(Selector selector) {
        return Optional.ofNullable(selector.language())
                .map(this::withOwnTexts)
                .or(() -> selector.entries().stream()
                        .map(SelectorEntry::program)
                        .filter(Objects::nonNull)
                        .flatMap(code ->
                                sound(() -> catalog.system(code.system()).language()).stream())
                        .findFirst());
    }

    private Selector main() {
        return new Selector(
                Selector.MAIN,
                "rapgen",
                null,
                tops().stream()
                        .map(name -> SelectorEntry.plain(heading(name), null, name))
                        .toList());
    }

    /** An entry's number is its report's, so the gaps are filled with entries that lead nowhere. */
    private Selector reportsOf(int number) {
        user.require(Role.USER, number);
        ReportSystem system = catalog.system(number);
        List<SelectorEntry> entries = new ArrayList<>();
        for (int report : catalog.reportNumbers(number)) {
            FunctionCode code = FunctionCode.start(number, report);
            entries.addAll(Collections.nCopies(report - 1 - entries.size(), SelectorEntry.plain("", null, null)));
            entries.add(
                    SelectorEntry.plain(sound(() -> catalog.report(code).name()).orElse(code.toString()), code, null));
        }
        return new Selector(
                FunctionCode.twoDigits(number),
                system.name() + ": " + system.language().text(SelectorPhrase.REPORTS),
                system.language(),
                entries);
    }

    /** A broken definition still gets its line. Choosing it tells what is wrong. */
    private static <T> Optional<T> sound(Supplier<T> definition) {
        try {
            return Optional.of(definition.get());
        } catch (WrongCall e) {
            return Optional.empty();
        }
    }
}
