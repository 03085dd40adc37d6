package rapgen.engine.lookup;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rapgen.definition.calc.Lookup;
import rapgen.definition.calc.Variable;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.report.Report;
import rapgen.engine.calc.CalcCompiler;
import rapgen.engine.calc.CompiledLookup;
import rapgen.engine.calc.KeyText;
import rapgen.engine.calc.Slots;
import rapgen.engine.calc.Statements;
import rapgen.engine.environment.RunContext;
import rapgen.engine.scan.SortedFile;
import rapgen.engine.warning.Tally;
import rapgen.engine.warning.Warnings;

/** The tables of one run. Each is built when a calculation that needs it is compiled, and serves all threads. */
public final class Lookups {
    private final Report report;
    private final Slots slots;
    private final Set<Variable> used;
    private final RunContext context;
    private final Map<TableKey, LookupTable> tables = new HashMap<>();
    private final Set<String> scanned = new HashSet<>();
    private long heapLeft;

    private record TableKey(String file, List<KeyMatch.IndexPart> parts) {}

    /** Only the {@code used} fields of a file are kept. */
    public Lookups(Report report, Slots slots, Set<Variable> used, RunContext context) {
        this.report = report;
        this.slots = slots;
        this.used = used;
        this.context = context;
        this.heapLeft = context.resources().memory() / 4;
    }

    /** What compiles statements against one thread's values. */
    public Statements statements(CalcCompiler compiler) {
        return new Statements(compiler, lookup -> search(lookup, compiler));
    }

    private CompiledLookup search(Lookup lookup, CalcCompiler compiler) {
        FileDefinition file = report.file(lookup.file());
        List<Variable> row = file.variables().stream().filter(used::contains).toList();
        KeyMatch match = new KeyMatch(lookup);
        LookupTable table = tables.computeIfAbsent(
                new TableKey(lookup.file(), match.indexParts()),
                key -> build(new SortedFile.Request(
                        file,
                        lookup.index().variables(),
                        scan -> KeyMatch.writer(key.parts(), scan),
                        bytes -> true,
                        row,
                        false)));
        return new TableSearch(
                table,
                match.probe(compiler),
                slots.codec(row),
                compiler.values(),
                slots.of(Variable.found(lookup.file())),
                context.cancellation(),
                missed(lookup, compiler));
    }

    private Runnable missed(Lookup lookup, CalcCompiler compiler) {
        if (!report.reliedOn().contains(lookup.file())) {
            return () -> {};
        }
        Tally misses = compiler.warnings().misses(lookup.file());
        KeyText key = new KeyText(lookup.key(), slots, compiler.values());
        return () -> misses.add(key.now());
    }

    private LookupTable build(SortedFile.Request request) {
        // A file that is read again for another index would count its warnings twice.
        Warnings warnings = scanned.add(request.file().shortname()) ? context.warnings() : new Warnings();
        try {
            LookupTable table = new LookupTable(
                    SortedFile.read(request, slots, context, warnings).runs(), heapLeft, context);
            heapLeft -= table.heapBytes();
            return table;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
