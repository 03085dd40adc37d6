package rapgen.config.printer;

import java.net.IDN;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rapgen.config.yaml.Entry;
import rapgen.problem.Wording;

/** One plain mail address: nothing that could name a second one or start a new header line. */
public final class MailAddress {
    private static final Pattern PLAIN =
            Pattern.compile("([\\w.!#$%&'*+/=?^`{|}~-]{1,64})@([\\p{L}\\p{M}\\p{N}.-]{1,253})");

    /** Java spells these by IDNA 2003 and registries by IDNA 2008, so it would name another's domain. */
    private static final Pattern SPELLED_TWO_WAYS = Pattern.compile("[ßẞς]");

    private MailAddress() {}

    /** As a mail server wants it, with its domain in ASCII and small letters. Nothing if it is no address. */
    public static Optional<String> inAscii(String address) {
        Matcher parts = PLAIN.matcher(address);
        return parts.matches() ? domain(parts.group(2)).map(domain -> parts.group(1) + "@" + domain) : Optional.empty();
    }

    static Optional<String> domain(String name) {
        try {
            return Optional.of(IDN.toASCII(name).toLowerCase(Locale.ROOT))
                    .filter(ascii -> ascii.matches("[a-z0-9.-]+")
                            && !SPELLED_TWO_WAYS.matcher(name).find());
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Why a text is no address, as the start of a sentence. */
    public static String fault(String text) {
        return Wording.quote(text) + " is not a mail address"
                + (SPELLED_TWO_WAYS
                                .matcher(text.substring(text.indexOf('@') + 1))
                                .find()
                        ? " that is safe to use, unless its domain is written in the form that starts with xn--"
                        : "");
    }

    public static String read(Entry entry) {
        if (inAscii(entry.text()).isEmpty()) {
            throw entry.problem(fault(entry.text()) + ". Write one such as reports@example.org, or a list in [ ].");
        }
        return entry.text();
    }
}
