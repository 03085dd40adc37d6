package rapgen.spool.drawing;

import java.util.ArrayList;
import java.util.List;

/** Things that have been laid out together and are drawn later, wherever they come to stand. Positions count from its top left. */
public final class Strip {
    private final List<Item> items = new ArrayList<>();
    private double height;

    /** One thing. Its own position is added to the one that it is given. */
    private interface Item {
        double top();

        double height();

        void draw(Canvas canvas, double dx, double dy);
    }

    private record Words(String text, double x, double top, Canvas.Align align, TextStyle style) implements Item {
        @Override
        public double height() {
            return style.leading();
        }

        @Override
        public void draw(Canvas canvas, double dx, double dy) {
            canvas.text(text, x + dx, top + dy + style.baseline(), align, style);
        }
    }

    private record Box(double x, double top, double width, double height, int color) implements Item {
        @Override
        public void draw(Canvas canvas, double dx, double dy) {
            canvas.box(x + dx, top + dy, width, height, color);
        }
    }

    private record Other(double top, double height, Figure figure) implements Item {
        @Override
        public void draw(Canvas canvas, double dx, double dy) {
            figure.draw(canvas, dx, top + dy);
        }
    }

    private interface Figure {
        void draw(Canvas canvas, double dx, double top);
    }

    public double height() {
        return height;
    }

    public boolean isBlank() {
        return items.isEmpty();
    }

    public Strip high(double newHeight) {
        height = newHeight;
        return this;
    }

    public Strip text(String text, double x, double top, Canvas.Align align, TextStyle style) {
        if (!text.isEmpty()) {
            items.add(new Words(text, x, top, align, style));
        }
        return this;
    }

    public Strip box(double x, double top, double width, double boxHeight, int color) {
        items.add(new Box(x, top, width, boxHeight, color));
        return this;
    }

    /** See {@link Canvas#line}. */
    public void line(double[] points, double thickness, double dash, int color) {
        items.add(new Other(0, 0, (canvas, dx, dy) -> {
            double[] moved = new double[points.length];
            for (int at = 0; at < points.length; at++) {
                moved[at] = points[at] + (at % 2 == 0 ? dx : dy);
            }
            canvas.line(moved, thickness, dash, color);
        }));
    }

    public void code(Barcodes code, double x, double top, double width, double codeHeight) {
        items.add(new Other(top, codeHeight, (canvas, dx, y) -> code.draw(canvas, x + dx, y, width, codeHeight)));
    }

    public void place(Strip other, double x, double top) {
        items.add(new Other(top, other.height, (canvas, dx, y) -> other.draw(canvas, x + dx, y)));
    }

    /** Puts others at its foot, one under the other, and grows by them. */
    public Strip append(List<Strip> others) {
        for (Strip other : others) {
            place(other, 0, height);
            height += other.height;
        }
        return this;
    }

    public void draw(Canvas canvas, double x, double top) {
        for (int at = 0; at < items.size(); at++) {
            items.get(at).draw(canvas, x, top);
        }
    }

    /** Cut wherever that goes through nothing, so that it can go on over several pages. */
    public List<Strip> slices() {
        List<Item> sorted = new ArrayList<>(items);
        sorted.sort((one, other) -> Double.compare(one.top(), other.top()));
        List<Strip> slices = new ArrayList<>();
        Strip slice = new Strip();
        double start = 0;
        double reached = 0;
        for (Item item : sorted) {
            if (item instanceof Words && !slice.isBlank() && item.top() >= reached - LineBreaks.SLACK) {
                slices.add(slice.high(item.top() - start));
                slice = new Strip();
                start = item.top();
            }
            double shift = start;
            slice.items.add(new Other(0, 0, (canvas, dx, dy) -> item.draw(canvas, dx, dy - shift)));
            reached = Math.max(reached, item.top() + item.height());
        }
        slices.add(slice.high(height - start));
        return slices;
    }
}
