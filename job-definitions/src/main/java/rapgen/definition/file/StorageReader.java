package rapgen.definition.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rapgen.config.code.FunctionCode;
import rapgen.config.unit.FileNameRule;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.problem.DefinitionException;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;

/** Reads the keys that say where a file's records are. */
final class StorageReader {
    private static final int HIGHEST_LEVEL = 8;
    private static final String USUAL_NIBBLES = "0123456789????? ";
    private static final String IDENTIFIER = "([\\p{L}_][\\p{L}\\d_$]*|\"[^\"]+\")";
    private static final Pattern SQL_PIECE =
            Pattern.compile("'[^']*+'|\"[^\"]*+\"|--[^\\n]*+|(?s:/\\*.*?\\*/)|\\{([^{}\\s]+)}");

    private final Section root;

    StorageReader(Section root) {
        this.root = root;
    }

    Storage read(Kind kind) {
        root.forbid(
                Kind.allKeys().stream()
                        .filter(key -> !kind.keys().contains(key))
                        .toList(),
                "does not belong in a file of kind " + kind + ".");
        if (kind == Kind.SQL) {
            return sql();
        }
        if (kind.isDerived()) {
            return kind == Kind.REPORT ? report() : union();
        }
        Charset encoding = root.optional("encoding", StorageReader::charset).orElse(null);
        Character decimal = root.optional(
                        "decimal",
                        entry -> entry.matching("[.,]", "\".\" or \",\"").charAt(0))
                .orElse(null);
        if (kind == Kind.LINES) {
            return new Storage.Lines(name(), encoding, decimal);
        }
        if (kind == Kind.RECORDS) {
            int length = recordLength(kind);
            boolean contiguous = root.optional("contiguous", Entry::flag).orElse(false);
            String nibbles = root.optional(
                            "nibbles",
                            entry -> entry.matching("[ -~]{16}", "16 characters, one for each half byte from 0 to F"))
                    .orElse(USUAL_NIBBLES);
            Framing framing = new FramingReader(root).read();
            FloatForm floats = root.optional("floats", entry -> entry.oneOf(List.of(FloatForm.values())))
                    .orElse(null);
            return new Storage.Records(
                    name(), encoding == null ? UTF_8 : encoding, length, contiguous, decimal, nibbles, framing, floats);
        }
        List<String> emptyWords = root.list("empty", Entry::text);
        return kind == Kind.JSONL
                ? new Storage.JsonLines(name(), encoding, decimal, emptyWords)
                : table(encoding, decimal, emptyWords);
    }

    private Storage table(@Nullable Charset encoding, @Nullable Character decimal, List<String> emptyWords) {
        Character separator =
                root.optional("separator", StorageReader::separator).orElse(null);
        if (!hasHeader()) {
            root.forbid(List.of("header-rows"), "cannot stand beside header: false. Keep one of them.");
        }
        int headerRows = root.optional("header-rows", entry -> entry.integer(1, Storage.MOST_HEADER_ROWS))
                .orElse(hasHeader() ? 1 : 0);
        int footer = root.optional("footer", entry -> entry.integer(0, Storage.MOST_FOOTER_ROWS))
                .orElse(0);
        TotalRowsRule totalRows = root.optional("total-rows", entry -> entry.oneOf(List.of(TotalRowsRule.values())))
                .orElse(TotalRowsRule.WARN);
        String sheet = root.optional("sheet", Entry::text).orElse(null);
        return new Storage.Csv(name(), encoding, separator, headerRows, footer, totalRows, decimal, emptyWords, sheet);
    }

    boolean hasHeader() {
        return root.optional("header", Entry::flag).orElse(true);
    }

    int recordLength(Kind kind) {
        return kind != Kind.RECORDS
                        || (!root.has("length")
                                && new FramingReader(root).method().hasWords())
                ? Storage.LONGEST_RECORD
                : root.required("length", entry -> entry.integer(1, Storage.LONGEST_RECORD))
                        .orElse(Storage.LONGEST_RECORD);
    }

    private FileNameRule name() {
        if (root.has("tamos-file")) {
            root.forbid(List.of("file"), "cannot stand beside \"tamos-file\". Keep one of them.");
            return root.optional("tamos-file", entry -> entry.parsed(FileNameRule::tamos))
                    .orElseThrow(DefinitionException::alreadyNoted);
        }
        return root.required("file", entry -> entry.parsed(FileNameRule::braced))
                .orElseThrow(DefinitionException::alreadyNoted);
    }

    private static Charset charset(Entry entry) {
        try {
            return entry.text().equalsIgnoreCase("niros") ? NirosCharset.INSTANCE : Charset.forName(entry.text());
        } catch (IllegalArgumentException e) {
            throw entry.problem("no encoding " + Wording.quote(entry.text())
                    + ". Usual ones: UTF-8, UTF-16, windows-1252, IBM850, IBM037 (EBCDIC), niros.");
        }
    }

    private static char separator(Entry entry) {
        return entry.textOrEmpty().matches("(?i)tab|\\\\t")
                ? '\t'
                : entry.matching(
                                "[\\x01-\\x7E&&[^\"\\r\\n\\p{Alnum}]]",
                                "one ASCII character that is no letter, digit or quote; or tab")
                        .charAt(0);
    }

    private Storage report() {
        int level =
                root.optional("level", entry -> entry.integer(0, HIGHEST_LEVEL)).orElse(0);
        FunctionCode code = root.required("report", entry -> {
                    try {
                        return FunctionCode.parse(entry.text()).requireStart();
                    } catch (WrongCall e) {
                        throw entry.problem("report must be the code that starts a report, such as \"096301\", not "
                                + Wording.quote(entry.textOrEmpty()) + ".");
                    }
                })
                .orElseThrow(DefinitionException::alreadyNoted);
        return new Storage.OfReport(code, level, null);
    }

    private Storage union() {
        Set<String> seen = new HashSet<>();
        Function<Entry, String> member = entry -> {
            String shortname = entry.matching(FileDefinitionReader.SHORTNAME, "a list of shortnames, such as [BA, BO]")
                    .toUpperCase(Locale.ROOT);
            if (!seen.add(shortname)) {
                throw entry.problem(shortname + " is named twice, so its records would count twice. Remove one.");
            }
            return shortname;
        };
        return root.required("files", entry -> {
                    if (entry.list(item -> item).isEmpty()) {
                        throw entry.problem("files needs at least one shortname.");
                    }
                    return new Storage.Union(entry.list(member), List.of());
                })
                .orElseThrow(DefinitionException::alreadyNoted);
    }

    private Storage sql() {
        Optional<String> source = root.required("source", Entry::text);
        List<String> parameters = new ArrayList<>();
        Optional<String> query;
        if (root.has("query")) {
            root.forbid(List.of("table"), "cannot stand beside \"query\". Keep one of them.");
            query = root.optional("query", entry -> query(entry, parameters));
        } else {
            query = root.required(
                    "table",
                    entry -> "SELECT * FROM "
                            + entry.matching(
                                    IDENTIFIER + "(\\." + IDENTIFIER + "){0,2}",
                                    "a table's name, such as sales.orders"));
        }
        return new Storage.Sql(
                source.orElseThrow(DefinitionException::alreadyNoted),
                root.optional("table", Entry::text).orElse(null),
                query.orElseThrow(DefinitionException::alreadyNoted),
                List.copyOf(parameters),
                root.placeOf("source"));
    }

    /** Turns each place outside quotes and comments into a bound parameter. */
    private static String query(Entry entry, List<String> parameters) {
        String text = entry.source().text().strip().replaceFirst(";$", "");
        String bare = SQL_PIECE.matcher(text).replaceAll(" ").strip();
        if (!bare.matches("(?is)[(\\s]*+(SELECT|WITH|VALUES|TABLE)\\b[^;]*")) {
            throw entry.problem("query must be one SELECT statement.");
        }
        return SQL_PIECE.matcher(text).replaceAll(piece -> {
            if (piece.group(1) == null) {
                return Matcher.quoteReplacement(piece.group());
            }
            parameters.add(piece.group(1));
            return "?";
        });
    }
}
