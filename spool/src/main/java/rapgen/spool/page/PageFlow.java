package rapgen.spool.page;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rapgen.bytes.Bytes;

/**
 * Decides where pages break. Lines that belong together stay together; a group's heading waits for the group's first
 * line, so it is never alone at the foot of a page, and it is said again on each page that the group goes on to.
 */
final class PageFlow {
    private final Paper paper;
    private final Margins margins;
    private final Deque<Heading> openGroups = new ArrayDeque<>();
    private final List<Lines> waiting = new ArrayList<>();
    private Lines titles = new Lines();
    private int waitingHeight;
    private boolean gap;
    private boolean newPage;
    private @Nullable CarryForward carry;

    /** The lines at the foot of a page that are kept free for {@link #carry}. */
    private int reserved;

    private record Heading(int level, Lines lines, Lines continued) {}

    PageFlow(Paper paper, Margins margins) {
        this.paper = paper;
        this.margins = margins;
    }

    /** Sets the column titles for the pages to come. On a page that is open, they follow the table's name. */
    void startTable(Lines name, Lines columnTitles) {
        titles = new Lines();
        openGroups.clear();
        gap = true;
        if (name.count() > 0) {
            Lines both = new Lines();
            both.addAll(name);
            both.add("");
            both.addAll(columnTitles);
            startGroup(Integer.MAX_VALUE, both, both);
        } else {
            titles = columnTitles.bold();
        }
    }

    void carry(@Nullable CarryForward sums) {
        carry = sums;
        reserved = sums == null ? 0 : sums.height();
    }

    void startGroup(int level, Lines heading, Lines continued) {
        if (heading.count() > 0) {
            openGroups.addLast(new Heading(level, heading.bold(), continued.bold()));
            waiting.add(heading);
            waitingHeight += heading.count();
            gap = true;
        }
    }

    void endGroup(int level) {
        if (carry != null && carry.endsAt(level)) {
            carry.sums.clear();
        }
        while (!openGroups.isEmpty() && openGroups.getLast().level() <= level) {
            // A group whose lines were all suppressed takes no room either.
            Lines heading = openGroups.removeLast().lines();
            waitingHeight -= waiting.remove(heading) ? heading.count() : 0;
        }
        gap = true;
    }

    /** Whether nothing waits for a line to come, so that {@link #save} has all that matters. */
    boolean isAtRest() {
        return paper.isOpen() && waiting.isEmpty() && !newPage && !paper.expectsGroup();
    }

    void save(Bytes out) {
        out.add(gap ? 1 : 0);
        out.add(titles.count() > 0 ? 1 : 0);
        out.addInt(openGroups.size());
        for (Heading heading : openGroups) {
            out.addInt(heading.level());
            heading.continued().save(out);
        }
    }

    /** Takes up a saved state, once the first table has been started. */
    void restore(ByteBuffer in) {
        gap = in.get() != 0;
        titles = in.get() != 0 ? titles : new Lines();
        for (int left = in.getInt(); left > 0; left--) {
            openGroups.addLast(
                    new Heading(in.getInt(), new Lines(), Lines.restore(in).bold()));
        }
    }

    void leaveGap() {
        gap = true;
    }

    /** Places the total that ends a level's group. */
    void placeTotal(Lines total, int level) throws IOException {
        gap = false;
        placeEnding(total, level);
        endGroup(level);
    }

    /** What ends a group whose sums are carried forward may take the room that was kept for them. */
    void placeEnding(Lines lines, int level) throws IOException {
        int kept = reserved;
        reserved = carry != null && carry.endsAt(level) ? 0 : kept;
        place(lines);
        reserved = kept;
    }

    void startNewPage() {
        newPage = true;
    }

    /** Whether so many lines can go on the open page. */
    boolean fits(int height) {
        return paper.isOpen() && !newPage && (gap ? 1 : 0) + waitingHeight + height + reserved <= paper.room();
    }

    void place(Lines lines) throws IOException {
        if (lines.count() > 0) {
            makeRoom(lines.count());
            flow(lines);
        }
    }

    /** For a layout that shows all pages. After each page's first line, nothing but the room has to be looked at. */
    void placeLines(LineRun run) throws IOException {
        for (int line = run.first(); line < run.end(); ) {
            makeRoom(1);
            flow(run.bytes(), run.starts()[line], run.starts()[++line] - 1, false);
            int end = Math.min(run.end(), line + Math.max(0, paper.room() - reserved));
            paper.write(run.part(line, end));
            line = end;
        }
    }

    /** Counts a single line without drawing it, if it falls on a page that nobody asked for. */
    boolean passOverLine() throws IOException {
        if (paper.isShown() || !fits(1)) {
            return false;
        }
        makeRoom(1);
        paper.skip(1);
        return true;
    }

    void finish() throws IOException {
        if (paper.isOpen() && paper.room() < 0) {
            paper.turn();
        }
        margins.settle();
        paper.close();
    }

    private void makeRoom(int height) throws IOException {
        if (!fits(height)) {
            turn(waitingHeight + height + reserved);
        } else if (gap) {
            paper.skip(1);
        }
        paper.startGroups();
        margins.settle();
        gap = false;
        if (waitingHeight > 0) {
            for (Lines heading : waiting) {
                flow(heading);
            }
            waiting.clear();
            waitingHeight = 0;
        }
    }

    /** Starts a page. On a small form, what is said again gives way to what must stay together. */
    private void turn(int needed) throws IOException {
        CarryForward sums = carry != null && carry.sums.hasLines() ? carry : null;
        if (sums != null && sums.height() <= paper.room()) {
            paper.write(sums.carried());
        }
        paper.turn();
        newPage = false;
        if (paper.page() == 1) {
            flow(titles);
            if (needed > paper.room() && titles.count() > 0) {
                paper.turn();
            }
        } else if (titles.count() + needed <= paper.room()) {
            paper.write(titles);
        }
        for (Heading heading : openGroups) {
            if (!waiting.contains(heading.lines()) && heading.continued().count() + needed <= paper.room()) {
                paper.write(heading.continued());
            }
        }
        if (sums != null && sums.brought().count() + needed <= paper.room()) {
            paper.write(sums.brought());
        }
    }

    /** Writes lines, going on to further pages if they are more than one holds. */
    private void flow(Lines lines) throws IOException {
        for (int line = 0; line < lines.count(); line++) {
            flow(lines.bytes().array(), lines.from(line), lines.to(line), lines.isBold());
        }
    }

    private void flow(byte[] bytes, int from, int to, boolean bold) throws IOException {
        if (paper.room() <= 0) {
            // Blank lines at the break are dropped, so that no page is blank.
            if (from == to) {
                return;
            }
            paper.turn();
        }
        paper.write(bytes, from, to, bold);
    }
}
