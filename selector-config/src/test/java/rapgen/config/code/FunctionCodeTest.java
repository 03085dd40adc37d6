package rapgen.config.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rapgen.problem.WrongCall;

class FunctionCodeTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"096301", "09/DMS.R,096301", "9/dms.r,096301", "DMS.R,096301", "' 096301 '"})
    void a_code_is_function_system_and_report(String text) {
        assertThat(FunctionCode.parse(text))
                .isEqualTo(new FunctionCode(MenuFunction.START_REPORT, 63, 1))
                .hasToString("096301");
    }

    @ParameterizedTest
    @CsvSource({
        "96301,six digits",
        "0963011,six digits",
        "09630a,six digits",
        "'',six digits",
        "116301,no function 11",
        "086301,started by function 09: 096301"
    })
    void what_cannot_start_a_report_says_why(String text, String message) {
        assertThatThrownBy(() -> FunctionCode.parse(text).requireStart())
                .isInstanceOf(WrongCall.class)
                .hasMessageContaining(message);
    }
}
