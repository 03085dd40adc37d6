package rapgen.spool.sender;

import com.hp.jipp.encoding.Attribute;
import com.hp.jipp.encoding.IppPacket;
import com.hp.jipp.encoding.Tag;
import com.hp.jipp.model.Operation;
import com.hp.jipp.model.Types;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import rapgen.config.printer.PrinterTable;
import rapgen.config.printer.Route;
import rapgen.problem.Wording;
import rapgen.spool.outgoing.OutgoingFile;
import rapgen.spool.output.OutputFormat;

/** What an IPP printer says that it can do, and so how a document is described to it. */
record IppAbilities(IppPacket printer) {
    static IppAbilities of(IppLine line) throws IOException {
        return new IppAbilities(line.ask(IppPacket.getPrinterAttributes(
                        line.uri(),
                        Types.operationsSupported,
                        Types.documentFormatSupported,
                        Types.documentCharsetSupported,
                        Types.printerMakeAndModel))
                .ofPrinter());
    }

    boolean createsJobs() {
        return printer.getValues(Tag.printerAttributes, Types.operationsSupported)
                .containsAll(List.of(Operation.createJob, Operation.sendDocument));
    }

    boolean printsPdf() {
        return lists(OutputFormat.PDF) && !isRaw();
    }

    /** A format that only this file has fails it. The printer's own keeps all files waiting, until the table is mended. */
    void require(OutputFormat format, Route route) throws IOException {
        if (formats().isEmpty() || lists(format)) {
            return;
        }
        String reason = "the printer does not take " + format.bareMediaType() + ", only " + Wording.list(formats());
        throw route.formats().contains(format.toString())
                ? new IOException(reason + ". Change its \"format\" in " + PrinterTable.FILE)
                : new Declined(Declined.Kind.NEVER, reason);
    }

    /** The encoding is named only in a way that the printer lists, since it must refuse a format that it does not. */
    List<Attribute<?>> describe(OutgoingFile outgoing) {
        OutputFormat format = outgoing.document().format();
        Charset encoding = outgoing.route().text().encoding();
        Attribute<?> type =
                Types.documentFormat.of(withCharset(format, encoding).orElse(format.bareMediaType()));
        return format.isBinary() || !knowsCharset(encoding)
                ? List.of(type)
                : List.of(type, Types.documentCharset.of(encoding.name().toLowerCase(Locale.ROOT)));
    }

    /** What may go wrong with text that the printer lays out itself. */
    List<String> warnings(OutgoingFile outgoing) throws IOException {
        if (outgoing.document().format() != OutputFormat.TEXT || isRaw()) {
            return List.of();
        }
        Charset encoding = outgoing.route().text().encoding();
        return TextExtent.of(outgoing.document().file(), encoding)
                .warnings(
                        encoding,
                        knowsCharset(encoding)
                                || withCharset(OutputFormat.TEXT, encoding).isPresent());
    }

    /** A CUPS queue without a driver lists every format, and passes the bytes on as they are, as a socket does. */
    private boolean isRaw() {
        return String.valueOf(printer.getString(Tag.printerAttributes, Types.printerMakeAndModel))
                .matches("Local Raw Printer|Remote Printer");
    }

    private boolean knowsCharset(Charset encoding) {
        return printer.getStrings(Tag.printerAttributes, Types.documentCharsetSupported).stream()
                .anyMatch(encoding.name()::equalsIgnoreCase);
    }

    private Optional<String> withCharset(OutputFormat format, Charset encoding) {
        return formats().stream()
                .filter(known -> known.replaceAll("[ \"]", "").equalsIgnoreCase(format.mediaType(encoding)))
                .findFirst();
    }

    private boolean lists(OutputFormat format) {
        return formats().stream().anyMatch(known -> known.startsWith(format.bareMediaType()));
    }

    private List<String> formats() {
        return printer.getStrings(Tag.printerAttributes, Types.documentFormatSupported);
    }
}
