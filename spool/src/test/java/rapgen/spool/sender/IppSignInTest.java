package rapgen.spool.sender;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class IppSignInTest {
    /** The example of RFC 7616, section 3.9.1. */
    private static final String DIGEST =
            "Digest realm=\"http-auth@example.org\", qop=\"auth, auth-int\", algorithm=%s, "
                    + "nonce=\"7ypf/xlj9XXwfDPEoM4URrv/xwf94BcCAzFZH4GiTo0v\", opaque=\"FQhe/qaU925kfnzjCev0ciny7QMkPqMAFRtzCUYo5tdS\"";

    private static String header(String offered) throws IOException {
        return IppSignIn.answering(offered, "Mufasa", "Circle of Life", false)
                .header("GET", "/dir/index.html", "f2/wE4q74E6zIJEtWaHKaf5wv/H5QzzpXusqGemxURZJ");
    }

    @Test
    void digest_gives_the_responses_of_rfc_7616_and_takes_the_strongest_offer() throws IOException {
        assertThat(header("Basic realm=\"a, b\", " + DIGEST.formatted("MD5")))
                .contains("response=\"8ca523f5e9506fed4657c9700eebdbec\"", "nc=00000001", "opaque=\"FQhe/");
        assertThat(header(DIGEST.formatted("MD5") + ", " + DIGEST.formatted("SHA-256")))
                .contains("response=\"753927fa0e85d155564e2e272a28d1802ca10daf4496794697cf8db5856cb6c1\"");
    }

    @Test
    void basic_is_answered_only_where_nobody_can_listen() throws IOException {
        assertThat(IppSignIn.answering("Basic realm=\"x\"", "test", "123£", true)
                        .header("POST", "/", ""))
                .isEqualTo("Basic dGVzdDoxMjPCow==");
        assertThatIOException().isThrownBy(() -> header("Basic realm=\"x\"")).withMessageContaining("ipps://");
    }

    @Test
    void an_unknown_way_to_sign_in_is_named() {
        assertThatIOException().isThrownBy(() -> header("Negotiate")).withMessageContaining("\"Negotiate\"");
    }
}
