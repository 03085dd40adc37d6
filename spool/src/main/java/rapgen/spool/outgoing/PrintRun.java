package rapgen.spool.outgoing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import rapgen.spool.page.PageRange;
import rapgen.spool.page.PageSink;
import rapgen.spool.page.PageSource;
import rapgen.spool.page.Printout;
import rapgen.spool.store.Delivery;
import rapgen.spool.store.PrintOrder;
import rapgen.text.Glyphs;

/** The pages of one delivery in the order in which they come out: the banner, then each copy. */
final class PrintRun implements PageSource {
    private final Printout printout;
    private final PrintOrder order;
    private final List<String> banner;
    private final int lastCopy;

    /** With no lines for the banner there is none. */
    PrintRun(Printout printout, PrintOrder order, List<String> banner, boolean withCopies) {
        this.printout = printout;
        this.order = order;
        this.banner = banner;
        this.lastCopy = withCopies ? order.copies() : order.fromCopy();
    }

    @Override
    public void feed(PageSink sink) throws IOException {
        for (int line = 0; line < Math.min(banner.size(), printout.pageLength()); line++) {
            byte[] bytes = Glyphs.cut(
                            Glyphs.printable(banner.get(line)), order.form().width())
                    .getBytes(UTF_8);
            sink.line(bytes, 0, bytes.length, line == 0, true);
        }
        for (PageRange copy : copies()) {
            printout.print(copy, sink);
        }
    }

    List<String> banner() {
        return banner.stream().map(Glyphs::printable).toList();
    }

    /** The pages of each copy. */
    List<PageRange> copies() {
        return IntStream.rangeClosed(order.fromCopy(), lastCopy)
                .mapToObj(copy -> copy == order.fromCopy()
                        ? new PageRange(order.fromPage(), order.range().last())
                        : order.range())
                .toList();
    }

    /** Which copy and page the sheet is that has so many before it. */
    Delivery.Sent at(long sheetsBefore, long bytes, long total) {
        long sheet = Math.max(0, sheetsBefore - (banner.isEmpty() ? 0 : 1));
        long inFirstCopy = order.lastPage() - order.fromPage() + 1;
        long inCopy = order.lastPage() - order.range().first() + 1;
        return sheet < inFirstCopy
                ? new Delivery.Sent(bytes, total, order.fromCopy(), order.fromPage() + sheet)
                : new Delivery.Sent(
                        bytes,
                        total,
                        order.fromCopy() + 1 + (int) ((sheet - inFirstCopy) / inCopy),
                        order.range().first() + (sheet - inFirstCopy) % inCopy);
    }
}
