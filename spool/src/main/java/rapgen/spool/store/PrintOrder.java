package rapgen.spool.store;

import rapgen.config.printer.Form;
import rapgen.config.printer.Printer;
import rapgen.spool.page.PageRange;

/**
 * What is to be printed of a spool file, and where.
 *
 * @param pages how many the whole file has on this form
 * @param fromPage where to start in the copy {@code fromCopy}; the copies after it are whole
 */
public record PrintOrder(
        String printer, Form form, long pages, PageRange range, int copies, int fromCopy, long fromPage) {
    public PrintOrder(Printer printer, long pages, PageRange range, int copies) {
        this(printer.name(), printer.form(), pages, range, copies, 1, range.first());
    }

    public long lastPage() {
        return Math.min(pages, range.last());
    }

    /** Whether it names no page, and so means the same on any form. */
    public boolean isWhole() {
        return range.equals(PageRange.ALL) && fromPage == 1;
    }

    public PrintOrder from(int copy, long page) {
        return new PrintOrder(printer, form, pages, range, copies, copy, page);
    }

    public PrintOrder on(Printer other, long pagesThere) {
        return new PrintOrder(other.name(), other.form(), pagesThere, range, copies, fromCopy, fromPage);
    }
}
