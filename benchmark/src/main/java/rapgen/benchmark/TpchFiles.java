package rapgen.benchmark;

import io.trino.tpch.GenerateUtils;
import io.trino.tpch.LineItem;
import io.trino.tpch.LineItemGenerator;
import io.trino.tpch.Order;
import io.trino.tpch.OrderGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.function.BiConsumer;
import rapgen.bytes.Bytes;

/** TPC-H's order lines and orders at one scale, in the spellings that the benchmark reads. Each is made once. */
record TpchFiles(Path folder, double scale) {
    private static final String HEADER = "order_key,part_key,supp_key,line_no,quantity,price,discount,tax,"
            + "return_flag,line_status,ship_date,commit_date,receipt_date,instruction,ship_mode,comment\n";

    static TpchFiles in(Path data, double scale) {
        return new TpchFiles(data.resolve("scale-" + scale), scale);
    }

    /** Gives a file, and makes it first if it is not there. */
    Path get(String name) throws IOException {
        Path file = folder.resolve(name);
        if (!Files.exists(file)) {
            System.err.println("Generating " + file);
            Path draft = Files.createDirectories(folder).resolve(name + ".part");
            try (OutputStream out = Files.newOutputStream(draft)) {
                write(name, out);
            }
            Files.move(draft, file);
        }
        return file;
    }

    private void write(String name, OutputStream out) throws IOException {
        Iterable<LineItem> lines = new LineItemGenerator(scale, 1, 1);
        switch (name) {
            case "lineitem.tbl" -> write(lines, (line, to) -> to.add(separated(line, "|", "") + "|\n"), out);
            case "lineitem.csv" -> {
                out.write(HEADER.getBytes(StandardCharsets.UTF_8));
                write(lines, (line, to) -> to.add(separated(line, ",", "\"") + "\n"), out);
            }
            case "lineitem.dat" -> write(lines, TpchFiles::fixed, out);
            case "orders.tbl" ->
                write(new OrderGenerator(scale, 1, 1), (Order order, Bytes to) -> to.add(order.toLine() + "\n"), out);
            default -> throw new IllegalArgumentException("no such file in TPC-H: " + name);
        }
    }

    private static <T> void write(Iterable<T> rows, BiConsumer<T, Bytes> spelling, OutputStream out)
            throws IOException {
        Bytes buffer = new Bytes();
        for (T row : rows) {
            spelling.accept(row, buffer);
            if (buffer.size() >= 1 << 18) {
                buffer.drainTo(out);
            }
        }
        buffer.drainTo(out);
    }

    private static String separated(LineItem line, String separator, String quote) {
        return String.join(
                separator,
                Long.toString(line.getOrderKey()),
                Long.toString(line.getPartKey()),
                Long.toString(line.getSupplierKey()),
                Long.toString(line.getLineNumber()),
                Long.toString(line.getQuantity()),
                hundredths(line.getExtendedPriceInCents()),
                hundredths(line.getDiscountPercent()),
                hundredths(line.getTaxPercent()),
                quote + line.getReturnFlag() + quote,
                quote + line.getStatus() + quote,
                GenerateUtils.formatDate(line.getShipDate()),
                GenerateUtils.formatDate(line.getCommitDate()),
                GenerateUtils.formatDate(line.getReceiptDate()),
                quote + line.getShipInstructions() + quote,
                quote + line.getShipMode() + quote,
                quote + line.getComment() + quote);
    }

    private static String hundredths(long value) {
        return BigDecimal.valueOf(value, 2).toPlainString();
    }

    /** A record of 123 bytes, as the file LP of the benchmark's home describes it. */
    private static void fixed(LineItem line, Bytes out) {
        packed(line.getOrderKey(), 5, out);
        packed(line.getPartKey(), 4, out);
        packed(line.getSupplierKey(), 4, out);
        packed(line.getLineNumber(), 1, out);
        packed(line.getQuantity(), 3, out);
        packed(line.getExtendedPriceInCents(), 6, out);
        packed(line.getDiscountPercent(), 2, out);
        packed(line.getTaxPercent(), 2, out);
        padded(line.getReturnFlag(), 1, out);
        padded(line.getStatus(), 1, out);
        for (int day : new int[] {line.getShipDate(), line.getCommitDate(), line.getReceiptDate()}) {
            LocalDate date = LocalDate.ofEpochDay(day);
            packed(date.getYear() * 10_000L + date.getMonthValue() * 100L + date.getDayOfMonth(), 5, out);
        }
        padded(line.getShipInstructions(), 25, out);
        padded(line.getShipMode(), 10, out);
        padded(line.getComment(), 44, out);
    }

    private static void packed(long value, int length, Bytes out) {
        long nibbles = 0xC;
        int shift = 4;
        for (long rest = value; rest > 0; rest /= 10, shift += 4) {
            nibbles |= (rest % 10) << shift;
        }
        out.addBigEndian(nibbles, length);
    }

    private static void padded(String text, int length, Bytes out) {
        out.add(text);
        out.addSpaces(length - text.length());
    }
}
