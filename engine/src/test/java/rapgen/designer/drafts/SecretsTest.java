package rapgen.designer.drafts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

class SecretsTest {
    private static final String TABLE = "printers:\n  - name: A\n    password: barley\n";

    @Test
    void a_printers_password_is_hidden_in_every_spelling_and_comes_back_with_its_value() {
        for (String printer : List.of(
                "{name: 😀, password: barley, user: ann}",
                "{\"password\": 'barley, ''x'' }'}",
                "password: barley, and # more\n    user: ann",
                "password: \"barley\\\"\n      barley\"",
                "password: >-\n      barley\n      barley\n    user: ann",
                "password:\n      barley://a@b",
                "{password: &same barley}\n  - {password: *same}")) {
            String saved = "printers:\n  - " + printer + "\n";
            Secrets secrets = new Secrets(saved);

            assertThat(secrets.hide(saved)).doesNotContain("barley").contains("(hidden-");
            assertThat(new Yaml().<Object>load(secrets.restore(secrets.hide(saved))))
                    .isEqualTo(new Yaml().load(saved));
        }
    }

    @Test
    void it_is_hidden_in_a_comment_and_in_a_table_that_is_not_yaml() {
        String saved = TABLE + "  # - {name: B, password: oats, user: bo}\n";
        Secrets secrets = new Secrets(saved);
        assertThat(secrets.hide(saved)).doesNotContain("barley", "oats").contains("user: bo");
        assertThat(secrets.restore(secrets.hide(saved))).isEqualTo(saved);

        Secrets ofBroken = new Secrets(saved + "[");
        String hidden = ofBroken.hide(saved + "[");
        assertThat(hidden).doesNotContain("barley", "oats");
        assertThat(ofBroken.restore(hidden.replace("[", ""))).isEqualTo(saved);
    }

    @Test
    void its_stand_in_comes_back_only_as_a_password() {
        assertThat(new Secrets(TABLE).restore("printers:\n  - {name: (hidden-1), password: \"(hidden-1)\"}"))
                .isEqualTo("printers:\n  - {name: (hidden-1), password: barley}");
    }

    @Test
    void the_word_in_another_definition_is_no_secret() {
        String texts = "printers: Printers\npassword: Password\n";

        assertThat(new Secrets(texts).hide(texts)).isEqualTo(texts);
    }
}
