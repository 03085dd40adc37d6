package rapgen.ops.designer.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import rapgen.config.home.Home;
import rapgen.config.unit.LogicalUnits;
import rapgen.config.unit.UnitFile;
import rapgen.definition.catalog.Catalog;
import rapgen.designer.data.DataReaders;
import rapgen.designer.data.DataTrial;
import rapgen.jdbc.Slice;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.users.Forbidden;
import rapgen.ops.users.Role;
import rapgen.problem.NotFound;
import rapgen.problem.RunFailure;

/** {@code /api/data}: the files that lie right in the logical units. */
@RestController
@RequestMapping("/api/data")
@Needs(Role.DESIGNER)
public class DataRoutes {
    private static final int MOST_LISTED = 1000;

    private final Home home;
    private final DefinitionEditor editor;
    private final Clock clock;

    /**
     * @param openTo in words
     * @param mayChange whether the caller may replace and delete its files
     */
    public record UnitView(int unit, String openTo, boolean mayChange, int files) {}

    /** @param reports those of the caller's systems that read it */
    public record DataFileView(String file, String name, long bytes, Instant modifiedAt, List<ReaderView> reports) {}

    public record ReaderView(String code, String name) {}

    /** @param tried the definitions that have read it whole */
    record StoredFile(String file, long bytes, boolean replaced, List<String> tried, List<String> warnings) {}

    DataRoutes(Home home, DefinitionEditor editor, Clock clock) {
        this.home = home;
        this.editor = editor;
        this.clock = clock;
    }

    @GetMapping
    @Operation(summary = "List the logical units that are open to you")
    public Slice<UnitView> units(Caller caller) {
        LogicalUnits all = home.settings().units();
        Set<Integer> own = caller.user().systemsOf(Role.DESIGNER);
        return new Slice<>(
                IntStream.range(0, LogicalUnits.COUNT)
                        .filter(unit -> all.openTo(unit).admitsAnyOf(own))
                        .mapToObj(unit -> new UnitView(
                                unit,
                                all.openTo(unit).toString(),
                                mayChange(caller, all, unit),
                                filesOf(all, unit, caller).size()))
                        .toList(),
                null);
    }

    @GetMapping("/{unit}")
    @Operation(summary = "List a unit's files by name, each with the reports that read it")
    public Slice<DataFileView> list(
            @PathVariable int unit, @RequestParam(defaultValue = "0") int after, Caller caller) {
        List<LogicalUnits.Found> all = filesOf(home.settings().units(), unit, caller);
        DataReaders readers = new DataReaders(home, systemsOf(caller));
        return new Slice<>(
                all.stream()
                        .skip(Math.max(0, after))
                        .limit(MOST_LISTED)
                        .map(found -> new DataFileView(
                                found.name().toString(),
                                found.name().name(),
                                found.path().toFile().length(),
                                Instant.ofEpochMilli(found.path().toFile().lastModified()),
                                readers.reportsOf(found.name()).stream()
                                        .map(report ->
                                                new ReaderView(report.code().toString(), report.name()))
                                        .toList()))
                        .toList(),
                (long) after + MOST_LISTED < all.size() ? Long.valueOf((long) after + MOST_LISTED) : null);
    }

    @GetMapping("/{unit}/{name}")
    @Operation(summary = "Download a data file")
    void download(@PathVariable int unit, @PathVariable String name, Caller caller, HttpServletResponse response)
            throws IOException {
        UnitFile file = UploadRoutes.checked(new UnitFile(unit, name));
        Path path = existing(file, caller);
        unlocked(file, caller);
        try (InputStream in = Files.newInputStream(path)) {
            caller.did("downloaded " + file);
            response.setContentType(MediaType.APPLICATION_OCTET_STREAM_VALUE);
            response.setHeader(
                    HttpHeaders.CONTENT_DISPOSITION,
                    ContentDisposition.attachment()
                            .filename(name, UTF_8)
                            .build()
                            .toString());
            in.transferTo(response.getOutputStream());
        }
    }

    @PutMapping("/{unit}/{name}")
    @Operation(
            summary =
                    "Add or replace a data file, which is the body. The definitions that name it must be able to read it, unless \"check\" is false")
    StoredFile put(
            @PathVariable int unit,
            @PathVariable String name,
            @RequestParam(defaultValue = "true") boolean check,
            HttpServletRequest request,
            Caller caller) {
        UnitFile file = UploadRoutes.checked(new UnitFile(unit, name));
        Path path = DesignRights.units(caller, home, unit).locate(file);
        boolean replaces = Files.exists(path);
        if (replaces) {
            requireMayChange(caller, file);
        }
        List<DataReaders.Definition> definitions = unlocked(file, caller);
        try (StagedFile staged = new StagedFile(file, path, clock)) {
            long bytes = staged.receive(request);
            List<DataReaders.Definition> tried = check ? definitions : List.of();
            List<String> warnings = new ArrayList<>();
            tried.forEach(each -> warnings.addAll(DataTrial.of(each, file, staged.name(), home, clock)));
            staged.putInPlace(replaces);
            caller.did((replaces ? "replaced " : "uploaded ") + file + " (" + bytes + " bytes)"
                    + (check ? "" : " unchecked"));
            return new StoredFile(
                    file.toString(),
                    bytes,
                    replaces,
                    tried.stream().map(DataReaders.Definition::path).distinct().toList(),
                    warnings.stream().distinct().toList());
        } catch (IOException e) {
            throw RunFailure.of("cannot write " + file, e);
        }
    }

    @PostMapping("/{unit}/{name}/unlock")
    @Operation(
            summary =
                    "Give the passwords of the definitions that name a data file, for a browser's session to remember")
    ChangeResult unlock(@PathVariable int unit, @PathVariable String name, Caller caller) {
        UnitFile file = UploadRoutes.checked(new UnitFile(unit, name));
        DesignRights.units(caller, home, unit).locate(file);
        unlocked(file, caller);
        return new ChangeResult("Unlocked " + file + ".", "/design/data?unit=" + unit);
    }

    @DeleteMapping("/{unit}/{name}")
    @Operation(summary = "Delete a data file")
    ChangeResult delete(@PathVariable int unit, @PathVariable String name, Caller caller) {
        UnitFile file = UploadRoutes.checked(new UnitFile(unit, name));
        Path path = existing(file, caller);
        requireMayChange(caller, file);
        unlocked(file, caller);
        try {
            Files.delete(path);
        } catch (NoSuchFileException e) {
            throw new NotFound("there is no data file " + file + ".");
        } catch (IOException e) {
            throw RunFailure.of("cannot delete " + file, e);
        }
        caller.did("deleted " + file);
        return new ChangeResult("Deleted " + file + ".", "/design/data?unit=" + unit);
    }

    private static List<LogicalUnits.Found> filesOf(LogicalUnits units, int unit, Caller caller) {
        return DesignRights.units(caller, units, unit).filesOf(unit).stream()
                .filter(found -> UploadRoutes.isDataFile(found.name()))
                .toList();
    }

    private Path existing(UnitFile file, Caller caller) {
        Path path = DesignRights.units(caller, home, file.unit()).locate(file);
        if (!Files.isRegularFile(path)) {
            throw new NotFound("there is no data file " + file + ".");
        }
        return path;
    }

    /** The definitions of the caller's systems that name a file. The caller must have given their passwords. */
    private List<DataReaders.Definition> unlocked(UnitFile file, Caller caller) {
        LogicalUnits units = home.settings().units();
        List<DataReaders.Definition> all = new DataReaders(home, new Catalog(home).systemNumbers())
                .definitionsOf(file).stream()
                        .filter(each ->
                                units.openTo(file.unit()).admits(each.system().number()))
                        .toList();
        all.forEach(each -> editor.designer(caller).open(each.path()));
        return all.stream()
                .filter(each -> caller.user().has(Role.DESIGNER, each.system().number()))
                .toList();
    }

    private List<Integer> systemsOf(Caller caller) {
        return new Catalog(home)
                .systemNumbers().stream()
                        .filter(system -> caller.user().has(Role.DESIGNER, system))
                        .toList();
    }

    private static boolean mayChange(Caller caller, LogicalUnits units, int unit) {
        Set<Integer> own = caller.user().systemsOf(Role.DESIGNER);
        return own == null || units.openTo(unit).isOnlyFor(own);
    }

    private void requireMayChange(Caller caller, UnitFile file) {
        if (!mayChange(caller, home.settings().units(), file.unit())) {
            throw new Forbidden("other systems share unit " + file.unit() + ", so only a designer of all of them can"
                    + " replace or delete " + file + ". Ask an administrator for a unit of your own.");
        }
    }
}
