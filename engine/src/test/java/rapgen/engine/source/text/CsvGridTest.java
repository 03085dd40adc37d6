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
import net.jqwik.api.statistics.Statistics;
import rapgen.bytes.Bytes;
import rapgen.value.Values;

/** Splitting and cutting a block by its bits, against splitting it byte by byte. */
class CsvGridTest {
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
            "\"\"\"\"",
            "2\"\"",
            "x\r",
            "y".repeat(70));

    private static final String LEFT_BEHIND = "\",\n\"what an earlier block left";

    @Property(tries = 3000, seed = "4")
    void a_grid_has_the_cells_and_lines_that_rows_have_and_any_other_block_is_left_as_it_was(@ForAll long seed) {
        Random random = new Random(seed);
        String separator = List.of(",", ";", "\t", " ").get(random.nextInt(4));
        String lineEnd = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
        int width = random.nextInt(30) == 0 ? 70 : random.nextInt(1, 5);
        StringBuilder text = new StringBuilder();
        for (int records = random.nextInt(1, 6); records > 0; records--) {
            text.append(random.ints(width + (random.nextInt(20) == 0 ? random.nextInt(-1, 2) : 0), 0, CELLS.size())
                    .mapToObj(CELLS::get)
                    .collect(Collectors.joining(separator, "", lineEnd)));
        }
        if (random.nextInt(5) == 0) {
            text.insert(random.nextInt(text.length()), '"');
        }
        byte between = (byte) separator.charAt(0);
        byte end = (byte) lineEnd.charAt(lineEnd.length() - 1);
        TextInput.Block block = new TextInput.Block(Delimiters.ofCells(between, end));
        block.bytes.add(text + LEFT_BEHIND);
        block.marks.find(block.bytes);
        block.bytes.resize(block.bytes.size() - LEFT_BEHIND.length());
        block.lines = (int) text.chars().filter(next -> next == end).count();

        CsvGrid grid = new CsvGrid(end, width);
        boolean isGrid = grid.split(block);

        Statistics.label("is a grid")
                .collect(isGrid)
                .coverage(seen -> seen.check(true).percentage(share -> share > 15));
        if (isGrid) {
            assertThat(ofGrid(grid, width, block.bytes.array())).isEqualTo(ofRows(text.toString(), between, end));
        } else {
            assertThat(block.bytes).hasToString(text.toString());
        }
    }

    @Property(tries = 3000, seed = "5")
    void a_block_is_cut_after_the_last_row_that_is_whole(@ForAll long seed) {
        Random random = new Random(seed);
        byte separator = (byte) ",;\t".charAt(random.nextInt(3));
        Bytes text = new Bytes();
        for (int cells = random.nextInt(1, 24); cells > 0; cells--) {
            text.add(CELLS.get(random.nextInt(CELLS.size())));
            text.add(cells == 1 || random.nextInt(3) == 0 ? '\n' : separator);
        }
        int size = random.nextInt(text.size() + 1);
        byte[] copy = text.toArray(Bytes.SLACK);
        CsvRow row = new CsvRow(separator, (byte) '\n');
        int whole = 0;
        for (int at = 0; at < text.size() && (at = row.split(copy, at, text.size())) <= size; ) {
            whole = at;
        }

        Delimiters marks = Delimiters.ofCells(separator, (byte) '\n');
        text.resize(size);
        marks.find(text);

        assertThat(marks.afterLastRecord(size)).isEqualTo(whole);
        assertThat(marks.lineEnds())
                .isEqualTo(text.toString().chars().filter(next -> next == '\n').count());
        assertThat(marks.isAscii()).isEqualTo(text.toString().chars().allMatch(next -> next < 128));
    }

    private static List<Object> ofGrid(CsvGrid grid, int width, byte[] bytes) {
        List<Object> records = new ArrayList<>();
        for (int row = 0; row < grid.rows(); row++) {
            records.add(grid.linesBefore(row));
            for (int column = 0; column < width; column++) {
                long cell = grid.cell(row, column);
                records.add(value(bytes, Values.from(cell), Values.to(cell)));
            }
        }
        return records;
    }

    private static List<Object> ofRows(String text, byte separator, byte lineEnd) {
        Bytes block = new Bytes();
        block.add(text);
        CsvRow row = new CsvRow(separator, lineEnd);
        List<Object> records = new ArrayList<>();
        for (int at = 0, lines = 0; at < block.size(); lines += row.lines()) {
            at = row.split(block.array(), at, block.size());
            records.add(lines);
            IntStream.range(0, row.count())
                    .forEach(cell -> records.add(value(block.array(), row.start(cell), row.end(cell))));
        }
        return records;
    }

    /** No value ends in spaces. */
    private static String value(byte[] bytes, int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.UTF_8).replaceAll(" +\\z", "");
    }
}
