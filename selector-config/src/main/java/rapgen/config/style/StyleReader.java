package rapgen.config.style;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.config.printer.PaperSize;
import rapgen.config.yaml.Entry;
import rapgen.config.yaml.Section;
import rapgen.config.yaml.YamlFile;
import rapgen.problem.DefinitionException;

/** Reads one style's file. What it leaves out comes from the style that it is based on. */
final class StyleReader {
    private static final List<String> TYPESET_KEYS = List.of(
            "orientation", "margins", "colors", "font", "logo", "stationery", "sender", "footer", "envelope", "labels");
    private static final List<String> KEYS =
            Stream.concat(Stream.of("based-on", "paper"), TYPESET_KEYS.stream()).toList();

    /** Takes away a file, or the labels, of the style that this one is based on. */
    private static final String NONE = "none";

    private static final double LEAST_ROOM = 100 * Style.MM;
    private static final double USUAL_LOGO = 12 * Style.MM;
    private static final double LOWEST_LOGO = 2 * Style.MM;
    private static final double HIGHEST_LOGO = 40 * Style.MM;
    private static final int MOST_FALLBACKS = 8;
    private static final int MOST_FOOTER_LINES = 6;
    private static final int MOST_PIECES = 5;
    private static final int LONGEST_LINE = 300;

    private final Section root;
    private final Style base;
    private final StyleFolder folder;

    StyleReader(Section root, Style base, StyleFolder folder) {
        this.root = root;
        this.base = base;
        this.folder = folder;
    }

    static Section parse(String path, String text) {
        return YamlFile.parse(path, text, KEYS);
    }

    Style read(String name) {
        if (!base.typeset()) {
            root.forbid(
                    TYPESET_KEYS,
                    "does nothing in a style that is based on plain, which has only \"paper\". Remove it, or base the style on typeset.");
        }
        Style.Page page = page();
        Style.LabelSheet labels = labels(page);
        Style style = new Style(
                name,
                base.typeset(),
                labels == null ? page : page.on(paperOfLabels(page)),
                root.optional("colors", this::colors).orElse(base.colors()),
                root.optional("font", this::fonts).orElse(base.fonts()),
                removable(root, "logo", this::logo, base.logo()),
                root.optional("stationery", this::stationery).orElse(base.stationery()),
                root.optional("sender", StyleReader::sender).orElse(base.sender()),
                root.optional("footer", StyleReader::footer).orElse(base.footer()),
                root.optional("envelope", StyleReader::envelope).orElse(base.envelope()),
                labels);
        root.problems().throwIfAny();
        return style;
    }

    private Style.Page page() {
        Style.Page usual = base.page();
        Style.Page margins = root.optional("margins", this::margins).orElse(usual);
        Style.Page page = new Style.Page(
                root.optional("paper", entry -> entry.oneOf(List.of(PaperSize.values())))
                        .orElse(usual.paper()),
                root.optional("orientation", entry -> entry.oneOf(List.of(Style.Orientation.values())))
                        .orElse(usual.orientation()),
                margins.top(),
                margins.right(),
                margins.bottom(),
                margins.left());
        root.problems().check(() -> requireRoom(page));
        return page;
    }

    private Style.Page margins(Entry entry) {
        Style.Page usual = base.page();
        if (!entry.isSection()) {
            double all = Lengths.read(entry);
            return new Style.Page(usual.paper(), usual.orientation(), all, all, all, all);
        }
        Section sides = entry.section(List.of("top", "right", "bottom", "left"));
        return new Style.Page(
                usual.paper(),
                usual.orientation(),
                sides.optional("top", Lengths::read).orElse(usual.top()),
                sides.optional("right", Lengths::read).orElse(usual.right()),
                sides.optional("bottom", Lengths::read).orElse(usual.bottom()),
                sides.optional("left", Lengths::read).orElse(usual.left()));
    }

    /** On any paper, and any way up, that the style leaves open. */
    private void requireRoom(Style.Page page) {
        double shortSide = page.paperOr(PaperSize.A4).width();
        double longSide = page.paperOr(PaperSize.LETTER).height();
        double across =
                (page.orientation() == Style.Orientation.LANDSCAPE ? longSide : shortSide) - page.left() - page.right();
        double down =
                (page.orientation() == Style.Orientation.PORTRAIT ? longSide : shortSide) - page.top() - page.bottom();
        if (Math.min(across, down) < LEAST_ROOM - 1) {
            throw root.placeOf("margins")
                    .problem("the margins leave " + Lengths.inMillimetres(Math.max(0, Math.min(across, down)))
                            + (across < down ? " across" : " down") + " the page, which needs 100 mm. Make them smaller"
                            + (across >= down && page.orientation() == Style.Orientation.AUTO
                                    ? ", or say \"orientation: portrait\"."
                                    : "."));
        }
    }

    private Style.@Nullable LabelSheet labels(Style.Page page) {
        LabelSheetReader reader = new LabelSheetReader(paperOfLabels(page), page.orientation());
        Style.LabelSheet sheet = removable(root, "labels", reader::read, base.labels());
        if (sheet != null) {
            root.problems().check(() -> reader.requireFit(sheet, root.placeOf("labels")));
        }
        return sheet;
    }

    /** Measures are those of one paper, so a style with labels never leaves that to the printer. */
    private static PaperSize paperOfLabels(Style.Page page) {
        return page.paperOr(PaperSize.A4);
    }

    private Style.Colors colors(Entry entry) {
        Section keys = entry.section(List.of("text", "accent", "muted", "rule", "good", "warning", "bad"));
        Style.Colors usual = base.colors();
        return new Style.Colors(
                keys.optional("text", StyleReader::color).orElse(usual.text()),
                keys.optional("accent", StyleReader::color).orElse(usual.accent()),
                keys.optional("muted", StyleReader::color).orElse(usual.muted()),
                keys.optional("rule", StyleReader::color).orElse(usual.rule()),
                keys.optional("good", StyleReader::color).orElse(usual.good()),
                keys.optional("warning", StyleReader::color).orElse(usual.warning()),
                keys.optional("bad", StyleReader::color).orElse(usual.bad()));
    }

    private static int color(Entry entry) {
        if (entry.textOrEmpty().isBlank()) {
            throw entry.problem("YAML takes # as the start of a comment. Put the colour in quotes: \"#17466f\".");
        }
        return Integer.parseInt(entry.matching("#\\p{XDigit}{6}", "a colour such as \"#17466f\""), 1, 7, 16);
    }

    private Style.Fonts fonts(Entry entry) {
        Section keys = entry.section(List.of("regular", "bold", "fallbacks", "size"));
        Style.Fonts usual = base.fonts();
        List<StyleFile> fallbacks = keys.has("fallbacks") ? keys.list("fallbacks", this::file) : usual.fallbacks();
        if (fallbacks.size() > MOST_FALLBACKS) {
            keys.problems().add(keys.placeOf("fallbacks"), "a style has at most " + MOST_FALLBACKS + " fallbacks.");
        }
        return new Style.Fonts(
                removable(keys, "regular", this::file, usual.regular()),
                // The bold of another family would not go with this regular.
                removable(keys, "bold", this::file, keys.has("regular") ? null : usual.bold()),
                fallbacks,
                keys.optional("size", StyleReader::fontSize).orElse(usual.size()));
    }

    private static double fontSize(Entry entry) {
        return Double.parseDouble(
                entry.matching("(([6-9]|1[0-5])(\\.[0-9]{1,2})?|16(\\.0)?)( ?pt)?", "from 6 to 16 points, such as 9.5")
                        .replace("pt", ""));
    }

    private Style.Logo logo(Entry entry) {
        Style.Logo usual = base.logo();
        if (!entry.isSection()) {
            return new Style.Logo(file(entry), usual == null ? USUAL_LOGO : usual.height());
        }
        Section keys = entry.section(List.of("file", "height"));
        double height =
                keys.optional("height", StyleReader::logoHeight).orElse(usual == null ? USUAL_LOGO : usual.height());
        return new Style.Logo(
                usual != null && !keys.has("file")
                        ? usual.file()
                        : keys.required("file", this::file).orElseThrow(DefinitionException::alreadyNoted),
                height);
    }

    private static double logoHeight(Entry entry) {
        double height = Lengths.read(entry);
        if (height < LOWEST_LOGO || height > HIGHEST_LOGO) {
            throw entry.problem("a logo is from 2 to 40 mm high. Put a larger one on the stationery.");
        }
        return height;
    }

    private Style.Stationery stationery(Entry entry) {
        Section keys = entry.section(List.of("first", "rest"));
        return new Style.Stationery(
                removable(keys, "first", this::file, base.stationery().first()),
                removable(keys, "rest", this::file, base.stationery().rest()));
    }

    private StyleFile file(Entry entry) {
        entry.text();
        return entry.parsed(folder::file);
    }

    private static String sender(Entry entry) {
        List<String> lines = lines(entry);
        if (lines.size() > 1) {
            throw entry.problem("the sender is one line. Put more into the footer.");
        }
        return String.join("", lines).strip();
    }

    private static List<List<String>> footer(Entry entry) {
        List<List<String>> footer = entry.list(StyleReader::lines).stream()
                .flatMap(List::stream)
                .map(line -> Arrays.stream(line.split("\\{>}", -1))
                        .map(String::strip)
                        .toList())
                .toList();
        if (footer.size() > MOST_FOOTER_LINES || footer.stream().anyMatch(line -> line.size() > MOST_PIECES)) {
            throw entry.problem("a footer has at most " + MOST_FOOTER_LINES + " lines, each of at most " + MOST_PIECES
                    + " pieces. Put more on the stationery.");
        }
        return footer;
    }

    /** Read as a source, so that "Suite #4" is not cut short without a word. */
    private static List<String> lines(Entry entry) {
        List<String> lines = entry.textOrEmpty().isBlank()
                ? List.of()
                : entry.source().text().lines().toList();
        if (lines.stream().anyMatch(line -> line.length() > LONGEST_LINE)) {
            throw entry.problem("a line may have at most " + LONGEST_LINE + " characters.");
        }
        return lines;
    }

    private static Style.Envelope envelope(Entry entry) {
        return switch (entry.oneOf(List.of("din-5008", "din-5008-a", "us-10"))) {
            case "din-5008-a" -> Style.Envelope.DIN_5008_A;
            case "us-10" -> Style.Envelope.US_10;
            default -> Style.Envelope.DIN_5008_B;
        };
    }

    /** What is inherited if the key is absent, and null if it says {@link #NONE}. */
    private static <T> @Nullable T removable(
            Section keys, String key, Function<Entry, T> reader, @Nullable T inherited) {
        if (!keys.has(key)) {
            return inherited;
        }
        Optional<T> given = keys.optional(
                        key,
                        entry -> !entry.isSection() && entry.textOrEmpty().equals(NONE)
                                ? Optional.<T>empty()
                                : Optional.of(reader.apply(entry)))
                .flatMap(value -> value);
        return given.orElse(null);
    }
}
