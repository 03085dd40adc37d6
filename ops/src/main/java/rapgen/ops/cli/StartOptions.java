package rapgen.ops.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rapgen.config.code.FunctionCode;
import rapgen.definition.start.StartRequest;

/** The code and the start parameters, as flags. */
final class StartOptions {
    @Parameters(paramLabel = "CODE", description = "09, then the system and the report: 096301.")
    String code;

    @Option(names = "--level", paramLabel = "N", description = "The lowest level printed: 0 all, 9 nothing.")
    @Nullable
    Integer level;

    @Option(names = "--index", paramLabel = "N", description = "Read the main file in the order of this index.")
    @Nullable
    Integer index;

    @Option(names = "--from", paramLabel = "KEY", description = "The first key, with commas between its parts.")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "KEY", description = "The last key. Text stands for all keys that begin so.")
    @Nullable
    String to;

    @Option(names = "--today", paramLabel = "DATE", description = "The report's date, #DD.")
    @Nullable
    String today;

    @Option(names = "--as-of", paramLabel = "DATE", description = "The as-of date, #PD. By default today.")
    @Nullable
    String asOf;

    @Option(
            names = "--data",
            paramLabel = "NAME=VALUE",
            description = "A value that the report asks for. Repeat it for each.")
    Map<String, String> data = new LinkedHashMap<>();

    @Option(names = "--param1", paramLabel = "ABC", description = "Selector parameter 1, for file names.")
    @Nullable
    String param1;

    @Option(names = "--param2", paramLabel = "DEF", description = "Selector parameter 2, for file names.")
    @Nullable
    String param2;

    @Option(names = "--number", paramLabel = "GHI", description = "The program number, for file names.")
    @Nullable
    Integer number;

    @Option(names = "--screen", paramLabel = "JK", description = "The screen number, for file names and #SC.")
    @Nullable
    Integer screen;

    @Option(names = "--printer", paramLabel = "NAME", description = "The printer, whose form decides the pages.")
    @Nullable
    String printer;

    @Option(
            names = "--style",
            paramLabel = "NAME",
            description = "How documents look: plain, typeset, or one of the home's styles.")
    @Nullable
    String style;

    @Option(names = "--copies", paramLabel = "N", description = "How many copies to print.")
    @Nullable
    Integer copies;

    @Option(
            names = "--password",
            paramLabel = "PASSWORD",
            description = "The report's password. Also RAPGEN_PASSWORD. Repeat it for the reports that it reads.")
    List<String> passwords = new ArrayList<>();

    FunctionCode code() {
        return FunctionCode.parse(code).requireStart();
    }

    StartRequest request() {
        return new StartRequest(
                level,
                new StartRequest.Keys(index, from, to),
                new StartRequest.Dates(today, asOf),
                data.isEmpty() ? null : data,
                new StartRequest.NameParts(param1, param2, number, screen),
                new StartRequest.Output(printer, copies, null, null, style));
    }

    List<String> passwords() {
        return passwords.isEmpty()
                ? Stream.ofNullable(System.getenv("RAPGEN_PASSWORD")).toList()
                : passwords;
    }
}
