package rapgen.engine.source.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import rapgen.bytes.Bytes;

/** Splitting from mark to mark, against splitting byte by byte. */
class CsvRowTest {
    private static final List<String> CELLS = List.of(
            "",
            "1",
            "plain text",
            " padded ",
            "Æ¬¢€",
            "5\" disk",
            "\"\"",
            "\"quoted\"",
            "\"a,b;c\td\"",
            "\"two\nlines\"",
            "\"two\r\nlines\"",
            "\"say \"\"so\"\"\"",
            " \"spaced\" ",
            "\"\r\"",
            "x\r",
            "y".repeat(70));

    @Property(tries = 1500, seed = "4")
    void any_block_gives_the_same_cells_lines_and_faults(@ForAll long seed) {
        Random random = new Random(seed);
        String separator = List.of(",", ";", "\t", " ").get(random.nextInt(4));
        String lineEnd = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
        StringBuilder block = new StringBuilder();
        for (int records = random.nextInt(1, 8); records > 0; records--) {
            block.append(random.ints(random.nextInt(30) == 0 ? 70 : random.nextInt(1, 7), 0, CELLS.size())
                    .mapToObj(CELLS::get)
                    .collect(Collectors.joining(separator, "", lineEnd)));
        }
        if (random.nextInt(5) == 0) {
            block.insert(random.nextInt(block.length()), '"');
        }
        assertThat(records(block.toString(), separator, lineEnd, true))
                .isEqualTo(records(block.toString(), separator, lineEnd, false));
    }

    @Property(tries = 3000, seed = "5")
    void a_block_is_cut_at_the_same_record_by_words_as_by_quotes(@ForAll long seed) {
        Random random = new Random(seed);
        char separator = ",;\t ".charAt(random.nextInt(4));
        Bytes block = new Bytes();
        for (int cells = random.nextInt(1, 14); cells > 0; cells--) {
            block.add(CELLS.get(random.nextInt(CELLS.size())) + (random.nextInt(3) == 0 ? '\n' : separator));
        }
        int size = random.nextInt(block.size() + 1);
        block.add("\",\n\"what an earlier block left");
        RecordEnds ends = new RecordEnds((byte) separator, (byte) '\n');

        assertThat(ends.afterLast(block.array(), size)).isEqualTo(ends.afterLastByQuotes(block.array(), size));
    }

    private static List<Object> records(String block, String separator, String lineEnd, boolean byMarks) {
        Bytes buffer = new Bytes();
        buffer.add(block);
        int size = buffer.size();
        buffer.add("\",\n\"what an earlier block left");
        byte[] bytes = buffer.array();
        CsvRow row = new CsvRow((byte) separator.charAt(0), (byte) lineEnd.charAt(lineEnd.length() - 1));
        row.startBlock(bytes, size);
        List<Object> records = new ArrayList<>();
        try {
            for (int at = 0; at < size; ) {
                at = byMarks ? row.splitNext(bytes, at, size) : row.split(bytes, at, size);
                records.add(row.lines());
                records.add(IntStream.range(0, row.count())
                        .mapToObj(cell -> new String(
                                bytes, row.start(cell), row.end(cell) - row.start(cell), StandardCharsets.UTF_8))
                        .toList());
            }
        } catch (CsvRow.BadQuote e) {
            records.add(e.getMessage());
        }
        return records;
    }
}
