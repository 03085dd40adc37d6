package rapgen.designer.editing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.config.system.ReportSystem;
import rapgen.config.unit.FileNameRule;
import rapgen.config.unit.LogicalUnits;
import rapgen.config.unit.SelectorParameters;
import rapgen.config.unit.UnitFile;
import rapgen.definition.catalog.Catalog;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.designer.drafts.Draft;
import rapgen.designer.yaml.YamlPath;
import rapgen.designer.yaml.YamlValue;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** Function 93, DMS.RAPGEN.LU: where the data files of a system are, for one TAMOS system number. */
public final class UnitCheck {
    public static final List<Integer> ALL_UNITS =
            IntStream.range(0, LogicalUnits.COUNT).boxed().toList();

    private final Designer designer;
    private final Draft systemFile;
    private final ReportSystem system;
    private final SelectorParameters selector;
    private final LogicalUnits units;

    /** What the search found. */
    public enum State {
        /** Where its definition says, and nowhere else. */
        FOUND,
        /** On one other unit only. */
        ELSEWHERE,
        DUPLICATE,
        MISSING,
        NOT_ACTIVE,
        /** Its definition is broken, or its name cannot be worked out. */
        FAULTY;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /**
     * @param text the file's description, or its fault
     * @param defined the name that the definition gives; null if it is faulty
     * @param override the name that is stored for it now
     */
    public record Finding(
            String shortname,
            String text,
            State state,
            @Nullable UnitFile defined,
            List<UnitFile> found,
            @Nullable UnitFile override) {}

    /** The TAMOS system number is the selector's param1. */
    public UnitCheck(Designer designer, int system, SelectorParameters selector) {
        this.designer = designer;
        this.system = designer.catalog().system(system);
        this.systemFile = designer.open(ReportSystem.file(system));
        this.selector = selector;
        this.units = designer.home().settings().units().seenBy(system);
    }

    /** Looks for each file on the unit that it is defined on, and on the given ones. Those that name no data file are left out. */
    public List<Finding> search(List<Integer> searched) {
        if (!ALL_UNITS.containsAll(searched)) {
            throw new WrongCall("the logical units are 0 to 9.");
        }
        Catalog catalog = designer.catalog();
        List<Finding> findings = new ArrayList<>();
        for (String shortname : catalog.shortnames(system)) {
            try {
                FileDefinition file = catalog.file(system, shortname);
                if (file.storage() instanceof Storage.OnDisk disk) {
                    findings.add(finding(file, disk.name(), searched));
                }
            } catch (WrongCall e) {
                findings.add(new Finding(
                        shortname,
                        String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
                        State.FAULTY,
                        null,
                        List.of(),
                        null));
            }
        }
        return findings;
    }

    /**
     * The system's definition with new overrides for this TAMOS system, to be saved. A file gets the name that is chosen
     * for it; else keeps an override whose file is there; else gets the one other unit that has it.
     *
     * @param chosen by shortname
     */
    public Draft withOverrides(List<Finding> findings, Map<String, UnitFile> chosen) {
        Map<String, UnitFile> names = new HashMap<>();
        chosen.forEach((shortname, name) -> {
            UnitFile defined = findings.stream()
                    .filter(finding -> finding.shortname().equalsIgnoreCase(shortname))
                    .flatMap(finding -> Stream.ofNullable(finding.defined()))
                    .findFirst()
                    .orElseThrow(() -> new WrongCall("there is no data file " + Wording.quote(shortname)
                            + " to choose a name for."
                            + Wording.suggest(
                                    shortname,
                                    findings.stream().map(Finding::shortname).toList())));
            if (!exists(name)) {
                throw new WrongCall(
                        "there is no file " + Wording.quote(name.toString()) + ". Choose one that is there.");
            }
            if (!names.computeIfAbsent(defined.toString(), unseen -> name).equals(name)) {
                throw new WrongCall("two definitions share the file " + defined + ". Choose one name for both.");
            }
        });
        YamlValue.Keys overrides = YamlValue.keys();
        for (Finding finding : findings) {
            UnitFile name = names.getOrDefault(String.valueOf(finding.defined()), settled(finding));
            if (name != null && !name.equals(finding.defined())) {
                overrides = overrides.with(String.valueOf(finding.defined()), name.toString());
            }
        }
        return stored(overrides);
    }

    private Draft stored(YamlValue.Keys overrides) {
        YamlPath all = YamlPath.of("overrides");
        YamlPath own = YamlPath.of("overrides", selector.param1());
        return systemFile.edit(yaml -> {
            YamlValue root =
                    overrides.entries().isEmpty() ? own.remove(yaml.value()) : own.set(yaml.value(), overrides);
            return yaml.saying(
                    all.in(root).filter(left -> left.entries().isEmpty()).isPresent() ? all.remove(root) : root);
        });
    }

    private @Nullable UnitFile settled(Finding finding) {
        if (finding.override() != null && exists(finding.override())) {
            return finding.override();
        }
        return finding.state() == State.ELSEWHERE ? finding.found().get(0) : null;
    }

    private Finding finding(FileDefinition file, FileNameRule rule, List<Integer> searched) {
        UnitFile defined = rule.defined(system, selector);
        UnitFile used = rule.resolve(system, selector);
        // Two units may be the same folder, and then hold one file, not two.
        Set<Path> seen = new HashSet<>();
        List<UnitFile> found = Stream.concat(Stream.of(defined.unit()), searched.stream())
                .map(unit -> new UnitFile(unit, defined.name()))
                .filter(name -> units.find(name.onAnyDay()).stream().limit(1).anyMatch(first -> seen.add(first.path())))
                .toList();
        State state = !file.active()
                ? State.NOT_ACTIVE
                : found.isEmpty()
                        ? State.MISSING
                        : found.size() > 1 ? State.DUPLICATE : found.contains(defined) ? State.FOUND : State.ELSEWHERE;
        return new Finding(file.shortname(), file.text(), state, defined, found, used.equals(defined) ? null : used);
    }

    private boolean exists(UnitFile name) {
        return !units.find(name.onAnyDay()).isEmpty();
    }
}
