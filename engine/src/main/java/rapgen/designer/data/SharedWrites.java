package rapgen.designer.data;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import rapgen.config.home.DefinitionTexts;
import rapgen.config.home.Home;
import rapgen.config.system.ReportSystem;
import rapgen.config.unit.LogicalUnits;
import rapgen.config.unit.UnitFile;
import rapgen.definition.catalog.Catalog;
import rapgen.definition.file.Field;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.designer.drafts.Draft;
import rapgen.designer.editing.Uses;
import rapgen.problem.Problems;

/** Finds variants that write a file which systems outside some given ones can use too. */
public final class SharedWrites {
    private final Home home;
    private final LogicalUnits units;
    private final Collection<Integer> own;

    /** All that decides which bytes of which file a report can change. */
    private record Write(
            int system,
            String shortname,
            UnitFile name,
            Storage storage,
            String only,
            Field.Position position,
            String format) {}

    public SharedWrites(Home home, Collection<Integer> own) {
        this.home = home;
        this.units = home.settings().units();
        this.own = own;
    }

    /** A file that a draft of a system or of a file lets be written, in a way in which it could not be before. */
    public Optional<UnitFile> addedBy(Draft draft) {
        DefinitionTexts changed = draft.over(home);
        Set<Write> added = new HashSet<>();
        for (int system : Uses.systemsWithFilesOf(
                new Catalog(changed), draft.path().system().orElseThrow())) {
            added.addAll(of(changed, system));
            added.removeAll(of(home, system));
        }
        return added.stream().map(Write::name).findFirst();
    }

    /** A file that a copy of a system could write. The copy is admitted to no closed unit. */
    public Optional<UnitFile> addedByCopyOf(int system) {
        return of(home, system).stream()
                .map(Write::name)
                .filter(name -> units.openTo(name.unit()).isOpenToAll())
                .findFirst();
    }

    private Set<Write> of(DefinitionTexts texts, int number) {
        Catalog catalog = new Catalog(texts);
        Set<Write> writes = new HashSet<>();
        if (texts.read(ReportSystem.file(number)).isPresent()) {
            Problems broken = new Problems();
            broken.attempt(() -> catalog.system(number))
                    .ifPresent(system -> catalog.shortnames(system)
                            .forEach(shortname ->
                                    broken.check(() -> add(system, catalog.file(system, shortname), writes))));
        }
        return writes;
    }

    private void add(ReportSystem system, FileDefinition file, Set<Write> writes) {
        for (FileDefinition.Reading variant : file.variants().values()) {
            List<UnitFile> names = variant.writes().isEmpty() ? List.of() : DataReaders.names(system, file);
            for (UnitFile name : names) {
                if (!units.openTo(name.unit()).isOnlyFor(own)) {
                    variant.writes()
                            .forEach(field -> writes.add(new Write(
                                    system.number(),
                                    file.shortname(),
                                    name,
                                    file.storage(),
                                    String.valueOf(variant.only()),
                                    field.position(),
                                    field.format().toString())));
                }
            }
        }
    }
}
