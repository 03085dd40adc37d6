package rapgen.spool.mail;

import java.util.regex.Pattern;
import rapgen.text.Glyphs;

/** A mail server's answer to one command (RFC 5321, 4.2), on one line. */
public record Reply(int code, String text) {
    private static final int LONGEST = 300;

    /** The enhanced codes for a bad sender (RFC 3463), and the words of Postfix and Exim for one. */
    private static final Pattern ABOUT_SENDER =
            Pattern.compile("(?i)[0-9]{3}[ -][45]\\.1\\.[78] .*|.*sender (address rejected|verify failed).*");

    public Reply {
        text = Glyphs.cut(Glyphs.printable(text), LONGEST).strip();
    }

    public boolean isYes() {
        return code / 100 == 2;
    }

    /** An old server says 552 for too many recipients, which RFC 5321 (4.5.3.1.10) asks to be taken as 452. */
    public boolean isNotNow() {
        return code / 100 == 4 || text.matches("552[ -]5\\.5\\.3 .*");
    }

    /** Whether any other mail would get it too: the server closes, wants a sign-in or TLS, or refuses the sender. */
    boolean concernsAllMail() {
        return code == 421
                || code == 530
                || code == 535
                || code == 538
                || ABOUT_SENDER.matcher(text).matches();
    }
}
