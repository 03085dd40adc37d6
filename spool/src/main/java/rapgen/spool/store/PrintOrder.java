package rapgen.spool.store;

import rapgen.config.printer.Form;
import rapgen.config.printer.Printer;
import rapgen.spool.page.PageRange;

/**
 * What is to be printed of a spool file, and where.
 *
 * @param pages how many the whole file has on this form, or as a typeset PDF if {@code styling} says so
 * @param fromPage where to start in the copy {@code fromCopy}; the copies after it are whole
 */
public record PrintOrder(
        String printer,
        Form form,
        long pages,
        PageRange range,
        int copies,
        int fromCopy,
        long fromPage,
        Styling styling) {
    public PrintOrder(Printer printer, long pages, PageRange range, int copies) {
        this(printer.name(), printer.form(), pages, range, copies, 1, range.first(), Styling.PLAIN);
    }

    public long lastPage() {
        return Math.min(pages, range.last());
    }

    /** Whether it names no page, and so means the same on any form. */
    public boolean isWhole() {
        return range.equals(PageRange.ALL) && fromPage == 1;
    }

    public PrintOrder from(int copy, long page) {
        return new PrintOrder(printer, form, pages, range, copies, copy, page, styling);
    }

    PrintOrder on(Printer other, Styling there, long pagesThere) {
        return new PrintOrder(other.name(), other.form(), pagesThere, range, copies, fromCopy, fromPage, there);
    }

    /** For other pages and copies, from their start. */
    public PrintOrder of(PageRange wanted, int wantedCopies) {
        return new PrintOrder(printer, form, pages, wanted, wantedCopies, 1, wanted.first(), styling);
    }

    /** Whether a page's number means the same lines there. */
    public boolean hasPagesOf(Form otherForm, Styling other) {
        return styling.typesetOn() == other.typesetOn() && (other.typesetOn() != null || form.equals(otherForm));
    }
}
