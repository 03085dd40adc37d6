package rapgen.designer.lookups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rapgen.config.home.Home;
import rapgen.designer.drafts.Draft;
import rapgen.designer.editing.Designer;
import rapgen.designer.editing.Passwords;
import rapgen.problem.Conflict;
import rapgen.problem.DefinitionException;

class FileLookupsTest {
    private static final String ORDERS = "systems/01/files/OR.yaml";
    private static final String CUSTOMERS = "systems/01/files/CU.yaml";

    @TempDir
    Path home;

    private Designer designer;

    @BeforeEach
    void makeHome() throws IOException {
        write("systems/01/system.yaml", "name: One\n");
        write("lu/0/orders.csv", "id,quantity,customer_no,payer\n1,1,1,AB\n2,2,2,CD\n3,3,2,EF\n4,1,9,AB\n5,1,,AB\n");
        write("lu/0/customers.csv", "id,name\n1,Ada\n2,Bo\n3,Cy\n4,Cy\n");
        write("lu/0/banks.csv", "sign,id\nAB,1\nCD,2\nEF,3\n");
        write(
                ORDERS,
                file(
                        "orders",
                        "{name: id, format: '2,'}, {name: quantity, format: '2,'}, {name: customer_no, format: '2,'}, {name: payer, format: '2'}"));
        write(CUSTOMERS, "# Ours.\n" + file("customers", "{name: id, format: '5,'}, {name: name, format: '9'}"));
        write("systems/01/files/BA.yaml", file("banks", "{name: sign, format: '4'}, {name: id, format: '2,'}"));
        designer = new Designer(Home.at(home), Passwords.none());
    }

    private static String file(String name, String fields) {
        return "text: " + name + "\nkind: csv\nfile: 0/" + name + ".csv\nfields: [" + fields + "]\n";
    }

    private void write(String path, String text) throws IOException {
        Files.createDirectories(home.resolve(path).getParent());
        Files.writeString(home.resolve(path), text);
    }

    private FileLookups from(String path) {
        return new FileLookups(designer, designer.open(path), Clock.systemUTC());
    }

    @Test
    void numbers_are_suggested_only_where_the_names_agree_and_texts_by_their_values_alone() {
        assertThat(from(ORDERS).suggest())
                .containsExactlyInAnyOrder(
                        new LookupMatch("customer_no", "CU", "customers", "id", 4, 3, false, false),
                        new LookupMatch("payer", "BA", "banks", "sign", 5, 5, false, false));
    }

    @Test
    void a_key_that_finds_several_records_is_counted_but_not_suggested() {
        assertThat(from(CUSTOMERS).suggest()).isEmpty();
        assertThat(from(CUSTOMERS).count("id", "OR", "customer_no"))
                .isEqualTo(new LookupMatch("id", "OR", "orders", "customer_no", 4, 2, true, false));
    }

    @Test
    void a_file_whose_data_is_missing_is_passed_over() throws IOException {
        Files.delete(home.resolve("lu/0/banks.csv"));
        assertThat(from(ORDERS).suggest()).extracting(LookupMatch::file).containsExactly("CU");
    }

    @Test
    void connecting_makes_the_missing_index_under_a_free_number_and_uses_one_that_is_there() throws IOException {
        write(CUSTOMERS, Files.readString(home.resolve(CUSTOMERS)) + "indexes: {1: name}\n");
        designer.saveAll(from(ORDERS).connect("customer_no", "CU", "id"));

        assertThat(Files.readString(home.resolve(CUSTOMERS)))
                .startsWith("# Ours.")
                .contains("{1: name, 2: id}");
        assertThat(designer.file(designer.open(ORDERS)).connections().get("CU").index())
                .isEqualTo(2);
        assertThat(from("systems/01/files/BA.yaml").connect("id", "CU", "id")).hasSize(1);
    }

    @Test
    void the_index_is_not_saved_if_the_connection_cannot_be() throws IOException {
        List<Draft> drafts = from(ORDERS).connect("customer_no", "CU", "id");
        Draft broken = drafts.get(1).withText(drafts.get(1).text() + "only: nonsense > 1\n");
        assertThatThrownBy(() -> designer.saveAll(List.of(drafts.get(0), broken)))
                .isInstanceOf(DefinitionException.class);
        write(ORDERS, "# Changed.\n" + Files.readString(home.resolve(ORDERS)));
        assertThatThrownBy(() -> designer.saveAll(drafts)).isInstanceOf(Conflict.class);

        assertThat(Files.readString(home.resolve(CUSTOMERS))).doesNotContain("indexes");
    }

    @Test
    void a_text_is_not_connected_to_a_number() {
        assertThatThrownBy(() -> from(ORDERS).connect("payer", "CU", "id")).hasMessageContaining("Choose two texts");
    }
}
