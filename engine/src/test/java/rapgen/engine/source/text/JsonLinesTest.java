package rapgen.engine.source.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rapgen.engine.Desk;
import tools.jackson.databind.json.JsonMapper;

class JsonLinesTest {
    private static final String FIELDS = "name 30 column: customer.name; amount -20,2; first 9 column: items.0";

    @TempDir
    Path folder;

    private static Desk with(Desk desk, String fields, String keys, String data) {
        return desk.file("DA", "kind: jsonl\nfile: 0/a.jsonl\n" + Desk.fields(fields) + keys)
                .write("lu/0/a.jsonl", data);
    }

    @Test
    void a_path_finds_its_value_in_any_order_and_one_that_is_missing_is_empty() {
        Desk desk = with(new Desk(folder), FIELDS, "", """
                {"customer": {"name": "Berg"}, "amount": 12345678901234567.89, "items": ["a", "b"]}

                {"Amount": 1.5e2, "items": [], "customer": {"id": 1, "name": "\\u00c6r\\u00f8"}}
                {"customer": null, "amount": "1,234.50", "other": {"amount": 7}}
                """);
        assertThat(desk.list("name, amount, first"))
                .containsExactly("Berg|12345678901234567.89|a", "Ærø|150.00|", "|1234.50|");
        assertThat(desk.warnings()).isEmpty();
    }

    @Test
    void a_number_has_a_point_whatever_the_texts_have() {
        Desk desk = with(new Desk(folder), "amount 5,3", "decimal: ','", "{\"amount\":1.250}\n{\"amount\":\"1.250\"}");
        assertThat(desk.list("amount")).containsExactly("1.250", "1250.000");
    }

    @Test
    void a_file_from_windows_reads_the_same() {
        Desk desk = with(new Desk(folder), "name 9", "", "")
                .write("lu/0/a.jsonl", "{\"name\":\"Ærø\"}\r\n{\"name\":\"b\"}".getBytes(StandardCharsets.UTF_16));
        assertThat(desk.list("name")).containsExactly("Ærø", "b");
    }

    @Test
    void a_path_that_no_line_has_is_warned_of() {
        Desk desk = with(new Desk(folder), "amount 5, column: order.amuont", "", "{\"order\":{\"amount\":1}}\n");
        desk.list("amount");
        assertThat(desk.warnings()).singleElement().asString().contains("no line has", "\"order.amount\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"amount": 1                | not one whole JSON object
            [{"amount": 1}]             | not a JSON object
            {"amount": 1} {"amount": 2} | more follows
            {"amount": 1, "amount": 2}  | has both
            {"amount": [1]}             | amount.0
            {"amount": "one"}           | "one"
            {"amount": 1e999999999}     | 1e999999999
            """)
    void a_line_that_cannot_be_read_one_way_is_refused_or_skipped(String line, String message) {
        String data = "{\"amount\": 5}\n" + line + "\n{\"amount\": 6}\n";
        assertThatThrownBy(() -> with(new Desk(folder), "amount 5,", "", data).list("amount"))
                .hasMessageContainingAll("line 2", message);
        assertThat(with(new Desk(folder), "amount 5,", "on-error: skip", data).list("amount"))
                .containsExactly("5", "6");
    }

    @Test
    void nesting_past_the_limit_is_refused() {
        String line = "{\"amount\":1,\"x\":" + "[".repeat(100_000) + "}";
        assertThatThrownBy(() -> with(new Desk(folder), "amount 5,", "", line).list("amount"))
                .hasMessageContainingAll("line 1", "100 deep");
    }

    @Property(tries = 15, seed = "14")
    void what_a_json_writer_wrote_is_read_back(@ForAll long seed) {
        Random random = new Random(seed);
        JsonMapper json = new JsonMapper();
        StringBuilder data = new StringBuilder();
        List<String> expected = new ArrayList<>();
        int[] letters = "a\"\\/{}[]:,.ø€😀".codePoints().toArray();
        for (int line = random.nextInt(random.nextBoolean() ? 5 : 20_000); line >= 0; line--) {
            StringBuilder name = new StringBuilder();
            random.ints(random.nextInt(9), 0, letters.length).forEach(i -> name.appendCodePoint(letters[i]));
            BigDecimal amount = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), 2);
            List<String> members = new ArrayList<>(List.of(
                    "\"customer\":{\"name\":" + json.writeValueAsString(name.toString()) + "}",
                    "\"amount\":" + amount.stripTrailingZeros(),
                    "\"name\":[{\"amount\":1}]"));
            Collections.shuffle(members, random);
            data.append('{').append(String.join(",", members)).append("}\n");
            expected.add(name + "|" + amount.toPlainString());
        }
        assertThat(with(Desk.reused(getClass()), FIELDS, "", data.toString()).list("name, amount"))
                .isEqualTo(expected);
    }
}
