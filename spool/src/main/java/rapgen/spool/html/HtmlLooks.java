package rapgen.spool.html;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rapgen.config.style.Style;
import rapgen.definition.format.Tone;
import rapgen.spool.layout.Shades;

/** The CSS declarations of each named look. A page has them in its style sheet, and a mail on each element. */
final class HtmlLooks {
    private final Map<String, String> declarations = new LinkedHashMap<>();

    HtmlLooks(Style.Colors colors) {
        String accent = "#" + Shades.hex(colors.accent());
        String muted = "#" + Shades.hex(colors.muted());
        String rule = "1px solid #" + Shades.hex(colors.rule());
        add(
                "doc",
                "font:15px/1.5 system-ui,-apple-system,'Segoe UI',Roboto,Helvetica,Arial,sans-serif;background:#fff;color:#"
                        + Shades.hex(colors.text()));
        add("block", "margin:0 0 24px");
        add("text", "margin:0;white-space:pre-wrap");
        add("gap", "margin-top:14px");
        add("title", "margin:0;font-size:1.7em;line-height:1.25;font-weight:600;color:" + accent);
        add("subtitle", "margin:32px 0 4px;padding:0;font-size:1.15em;font-weight:600;text-align:left;color:" + accent);
        add("bold", "font-weight:600");
        add("quiet", "font-size:.85em;font-weight:400;color:" + muted);
        add("sign", "font-size:.8em");
        add("padded", "display:inline-block");
        add("sender", "margin:0 0 6px;font-size:.75em;color:" + muted);
        add("footer", "margin:40px 0 0;padding-top:10px;font-size:.78em;border-top:" + rule + ";color:" + muted);
        add("list", "width:100%;border-collapse:collapse;font-size:.95em;font-variant-numeric:tabular-nums");
        add("cell", "padding:6px 8px");
        add("left", "text-align:left");
        add("right", "text-align:right;white-space:nowrap");
        add("whole", "white-space:nowrap");
        add(
                "head",
                "font-size:.82em;font-weight:600;white-space:normal;vertical-align:bottom;border-bottom:1px solid "
                        + accent + ";color:" + muted);
        add("line", "border-bottom:" + rule);
        add("group", "padding-top:18px;font-weight:600;border-bottom:" + rule + ";color:" + accent);
        add("outer", "padding-top:26px;font-size:1.12em");
        // Where two borders meet, a double one wins. At this width it is one line.
        add("total", "font-weight:600;padding-bottom:14px;border-top:1px double " + muted);
        add(
                "grand",
                "font-weight:600;padding:9px 8px;border-top:1px double " + accent + ";background:#"
                        + Shades.tint(colors.accent()));
        add("after", "margin:14px 0 24px");
        add("label", "padding:12px 16px;border-radius:4px;border:" + rule);
        add("notice", "margin:20px 0;padding:10px 12px;background:#" + Shades.tint(colors.accent()));
        add("bar", "height:14px;font-size:0;line-height:0;background:" + accent);
        for (Tone tone : Tone.values()) {
            int color = new Shades(colors).of(tone);
            add(
                    tone.toString(),
                    tone == Tone.STRONG
                            ? "font-weight:600"
                            : "background:#" + Shades.tint(color) + ";color:#" + Shades.hex(color));
        }
    }

    /** One rule for each look. Of two looks on one element, the later here wins. */
    String sheet() {
        return declarations.entrySet().stream()
                .map(look -> "." + look.getKey() + "{" + look.getValue() + "}\n")
                .collect(joining());
    }

    /** @param looks names with spaces between them; those that only a page's own rules know have no declarations */
    String inline(String looks) {
        List<String> wanted = List.of(looks.split(" ", -1));
        return declarations.entrySet().stream()
                .filter(look -> wanted.contains(look.getKey()))
                .map(Map.Entry::getValue)
                .collect(joining(";"));
    }

    private void add(String name, String css) {
        declarations.put(name, css);
    }
}
