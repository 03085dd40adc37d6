package rapgen.spool.typeset;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import rapgen.spool.drawing.Canvas;
import rapgen.spool.drawing.TextStyle;
import rapgen.spool.page.PageSink;

/** Reads drawn pages as lines of text, from the top, for a search or a screen reader. */
final class PageText implements PageTarget, Canvas {
    private final PageSink sink;
    private final TreeMap<Long, List<Words>> byBaseline = new TreeMap<>();

    private record Words(String text, double left, double right, boolean bold) {}

    PageText(PageSink sink) {
        this.sink = sink;
    }

    @Override
    public Canvas start(long page) {
        sink.page(page);
        byBaseline.clear();
        return this;
    }

    @Override
    public boolean wantsMore() {
        return sink.wantsMore();
    }

    @Override
    public void text(String text, double x, double baseline, Align align, TextStyle style) {
        if (!text.isEmpty()) {
            double width = style.width(text);
            double left = x - (align == Align.LEFT ? 0 : align == Align.RIGHT ? width : width / 2);
            byBaseline
                    .computeIfAbsent(Math.round(baseline * 7), unused -> new ArrayList<>())
                    .add(new Words(text, left, left + width, style.face().isBold()));
        }
    }

    @Override
    public void box(double x, double top, double width, double height, int color) {}

    @Override
    public void line(double[] points, double thickness, double dash, int color) {}

    @Override
    public void end() throws IOException {
        boolean first = true;
        for (List<Words> line : byBaseline.values()) {
            line.sort(Comparator.comparingDouble(Words::left));
            StringBuilder text = new StringBuilder();
            for (int index = 0; index < line.size(); index++) {
                boolean apart = index > 0
                        && line.get(index).left() > line.get(index - 1).right() + 1;
                text.append(apart ? "  " : "").append(line.get(index).text());
            }
            byte[] bytes = text.toString().replaceAll("[\u200E\u200F]", "").getBytes(UTF_8);
            sink.line(bytes, 0, bytes.length, first, line.stream().allMatch(Words::bold));
            first = false;
        }
        if (first) {
            sink.line(new byte[0], 0, 0, true, false);
        }
    }
}
