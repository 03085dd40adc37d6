package rapgen.spool.pdf;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** The tree of bookmarks. Each is written as soon as its neighbours are known, so only the open ones are in memory. */
final class Outline {
    private final PdfObjects pdf;
    private final Deque<Item> open = new ArrayDeque<>();

    private static final class Item {
        private final int number;
        private final int level;
        private final String entries;
        private int first;
        private int last;
        private int children;

        Item(int number, int level, String entries) {
            this.number = number;
            this.level = level;
            this.entries = entries;
        }

        /** A negative count shows an item folded. */
        String described(int sign) {
            return entries
                    + (children == 0
                            ? ""
                            : "/First " + PdfObjects.ref(first) + "/Last " + PdfObjects.ref(last) + "/Count "
                                    + sign * children);
        }
    }

    Outline(PdfObjects pdf) {
        this.pdf = pdf;
    }

    /** A bookmark goes under the nearest one before it that has a higher level. */
    void add(int level, String title, int page, double top) throws IOException {
        if (open.isEmpty()) {
            open.push(new Item(pdf.reserve(), Integer.MAX_VALUE, "/Type/Outlines"));
        }
        int number = pdf.reserve();
        while (open.size() > 1 && open.getFirst().level <= level) {
            Item done = open.pop();
            boolean sibling = open.size() == 1 || open.getFirst().level > level;
            pdf.dictionary(done.number, done.described(-1) + (sibling ? "/Next " + PdfObjects.ref(number) : ""));
        }
        Item parent = open.getFirst();
        open.push(new Item(
                number,
                level,
                "/Title" + PdfObjects.text(title) + "/Parent " + PdfObjects.ref(parent.number) + "/Dest["
                        + PdfObjects.ref(page) + "/XYZ null " + Math.round(top) + " null]"
                        + (parent.children == 0 ? "" : "/Prev " + PdfObjects.ref(parent.last))));
        parent.first = parent.children++ == 0 ? number : parent.first;
        parent.last = number;
    }

    /** Gives the catalog's entries for the tree. */
    String finish() throws IOException {
        String entries =
                open.isEmpty() ? "" : "/Outlines " + PdfObjects.ref(open.getLast().number) + "/PageMode/UseOutlines";
        while (!open.isEmpty()) {
            Item done = open.pop();
            pdf.dictionary(done.number, done.described(open.isEmpty() ? 1 : -1));
        }
        return entries;
    }
}
