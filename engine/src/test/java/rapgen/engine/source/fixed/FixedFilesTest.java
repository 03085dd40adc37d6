package rapgen.engine.source.fixed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rapgen.definition.file.FileDefinition;
import rapgen.definition.file.Storage;
import rapgen.engine.Desk;
import rapgen.value.Values;

/** Files of kind records and lines. */
class FixedFilesTest {
    @TempDir
    Path folder;

    private static Desk records(Desk desk, String keys, String fields, String hex) {
        byte[] bytes = HexFormat.of().parseHex(hex.replace(" ", ""));
        return desk.file(
                        "DA",
                        "kind: records\nfile: 0/data\n"
                                + (keys.contains("length") ? "" : "length: " + bytes.length + "\n") + keys + "\n"
                                + Desk.fields(fields))
                .write("lu/0/data", bytes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            niros  | 4, type: 1%                    | 12 34             | 1234
            niros  | -4, type: 1%                   | 92 34             | -1234
            niros  | 4,2 type: 2%                   | 12 34 50 86       | 123.45
            niros  | 1,4 type: 3%                   | 25 00 00 00 00 7D | -0.0025
            niros  | 16, type: 4%                   | 12 34 56 78 90 12 34 A0 | 1234567890123400
            niros  | 4, type: 2%                    | 00 00 00 00       | 0
            niros  | 4, type: 1%                    | A0 A0             | ``
            niros  | date type: 2%, stored: DDMMYY  | 10 38 70 8A       | 1987-03-01
            niros  | 6                              | C1 A0 C2 A0 00 C3 | A B
            niros  | 3 type: digits                 | 01 20             | 012
            niros  | 3,1 type: digits               | 01 25             | 12.5
            IBM037 | 3,2 type: packed               | 12 34 5D          | -123.45
            IBM037 | 3,2 type: packed               | 00 00 0D          | 0.00
            IBM037 | 3,2 type: packed               | 40 40 40          | ``
            IBM037 | 3,2 type: packed, blank: zero  | 00 00 00          | 0.00
            IBM037 | date type: packed, stored: YYYYDDD | 20 24 06 0F   | 2024-02-29
            IBM037 | 2,1 type: zoned                | F1 F2 D3          | -12.3
            IBM037 | 2,1 type: zoned, sign: leading | D1 F2 F3          | -12.3
            UTF-8  | 2,1 type: zoned, sign: leading | 4A 32 33          | -12.3
            IBM037 | 2,1 type: zoned, sign: leading-separate  | 60 F1 F2 F3 | -12.3
            UTF-8  | 2,1 type: zoned, sign: trailing-separate | 31 32 33 2D | -12.3
            UTF-8  | 2,1 type: zoned, sign: trailing-separate | 31 32 33 20 | 12.3
            IBM037 | 3,3 type: float                | C2 76 A0 00       | -118.625
            IBM037 | 3,3 type: float                | 40 40 40 40       | ``
            IBM037 | -2,2                           | 40 60 F1 4B F5 F0 | -1.50
            IBM277 | 3                              | 7B 7C 5B          | ÆØÅ
            UTF-8  | 2,1 type: zoned                | 31 32 4C          | -12.3
            UTF-8  | 2,1 type: zoned                | 31 32 73          | -12.3
            UTF-8  | 2,2 type: binary               | FF 85             | -1.23
            UTF-8  | 4, type: binary                | 20 20             | 8224
            UTF-8  | 4, type: binary, blank: zero   | 20 20             | 0
            UTF-8  | 20, type: unsigned, length: 8  | FF FF FF FF FF FF FF FF | 18446744073709551615
            UTF-8  | 19, type: binary, length: 8    | 80 00 00 00 00 00 00 00 | -9223372036854775808
            """)
    void bytes_mean_what_their_type_says(String encoding, String field, String hex, String expected) {
        assertThat(records(new Desk(folder), "encoding: " + encoding, "x " + field, hex)
                        .list("x"))
                .containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3,2 type: packed                | 12 3A 5C
            3,2 type: packed                | 12 34 56
            4, type: 1%                     | 1A 34
            4, type: digits                 | 1B 34
            date type: packed, stored: DDMMYY | 03 10 28 7C
            2                               | C3 28
            """)
    void bad_bytes_are_shown_with_their_place(String field, String hex) {
        assertThatThrownBy(
                        () -> records(new Desk(folder), "", "x " + field, hex).list("x"))
                .hasMessageStartingWith("0/data record 0: field x: the bytes " + hex + " at offset 0 are not")
                .hasMessageEndingWith("leave such records out with \"only\".");
    }

    @Property(tries = 400, seed = "4")
    void every_number_that_fits_its_type_comes_back_as_it_was_written(
            @ForAll("types") String type,
            @ForAll("encodings") String encoding,
            @ForAll @IntRange(min = 1, max = 38) int wanted,
            @ForAll long seed) {
        Random random = new Random(seed);
        int digits =
                Math.min(wanted, Map.of("1%", 3, "2%", 6, "3%", 10, "4%", 14).getOrDefault(type, 38));
        int decimals = type.equals("1%") ? 0 : random.nextInt(digits);
        BigDecimal size = new BigDecimal(
                new BigInteger(130, random).mod(BigInteger.TEN.pow(1 + random.nextInt(digits))), decimals);
        BigDecimal value = type.matches("unsigned|digits") || random.nextBoolean() ? size : size.negate();
        String field = "x -%d,%d type: %s".formatted(digits - decimals, decimals, type);
        Desk desk = records(
                Desk.reused(FixedFilesTest.class), "length: 50\ndecimal: '.'\nencoding: " + encoding, field, "");
        FileDefinition file = desk.report("columns: [x]").main();
        Values values = new Values(1);
        values.setDecimal(0, value);

        byte[] bytes = new FieldEncoder(file.fields().get(0), (Storage.Records) file.storage(), 1950).encode(values, 0);

        assertThat(desk.write("lu/0/data", Arrays.copyOf(bytes, 50)).list("x")).containsExactly(value.toPlainString());
    }

    @Provide
    Arbitrary<String> types() {
        return Arbitraries.of(
                "number",
                "zoned",
                "zoned, sign: leading",
                "zoned, sign: leading-separate",
                "zoned, sign: trailing-separate",
                "packed",
                "binary",
                "unsigned",
                "digits",
                "1%",
                "2%",
                "3%",
                "4%");
    }

    @Provide
    Arbitrary<String> encodings() {
        return Arbitraries.of("UTF-8", "IBM037", "niros");
    }

    @Test
    void unused_records_stop_characters_other_layouts_and_calculated_fields() {
        Desk desk = records(
                new Desk(folder),
                "length: 6\ncontiguous: true\nonly: kind = \"A\"\ncalc: twice = n * 2\nvariants: {'1': {only: kind = \"B\", calc: twice = 1}}",
                "kind 1 stop: true; n 3, type: packed; twice 4, type: none",
                "00 00 00 00 00 07  41 FF 01 2C 00 00  42 FF EE EE 00 00  41 FF 00 5D 00 00");

        assertThat(desk.list("'#RN', n, twice")).containsExactly("1|12|24", "3|-5|-10");
        assertThat(desk.rows("file: DA,1\ncolumns: ['#RN', twice]")).containsExactly("0|2|1");
    }

    @Test
    void a_cut_last_record_is_refused_also_when_the_file_is_packed() throws IOException {
        Desk desk = records(new Desk(folder), "length: 2", "x 2", "41 42 43");
        assertThatThrownBy(() -> desk.list("x"))
                .hasMessageContainingAll(
                        "0/data has 3 bytes, which is no multiple of its record length 2", "header-bytes");

        desk.file("DA", "kind: records\nfile: 0/data.gz\nlength: 2\n" + Desk.fields("x 2"));
        assertThat(desk.write("lu/0/data.gz", gzip("ABCD")).list("x")).containsExactly("AB", "CD");
        assertThatThrownBy(() -> desk.write("lu/0/data.gz", gzip("ABC")).list("x"))
                .hasMessageContaining("no multiple");
        assertThatThrownBy(() -> desk.write("lu/0/data.gz", Arrays.copyOf(gzip("ABCD"), 18))
                        .list("x"))
                .hasMessageContaining("is cut short");
    }

    private static byte[] gzip(String text) throws IOException {
        return gzip(text.getBytes(UTF_8));
    }

    static byte[] gzip(byte[] data) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(data);
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252", "UTF-16"})
    void the_columns_of_lines_count_characters_and_a_short_line_is_padded(String charset) {
        Desk desk = new Desk(folder)
                .file(
                        "DA",
                        "kind: lines\nfile: 0/data\n"
                                + Desk.fields("name 5; n -2,2; z 2,1 type: zoned; day date stored: YYMMDD"))
                .write("lu/0/data", "Kjær  -1,5012L491231\r\n\r\nÅse     2\n".getBytes(Charset.forName(charset)));

        assertThat(desk.list("name, n, z, day")).containsExactly("Kjær|-1.50|-12.3|2049-12-31", "Åse|2.00||");
    }
}
