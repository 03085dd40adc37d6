package rapgen.ops.designer.api;

import java.util.Arrays;
import java.util.List;
import rapgen.config.printer.MailAddress;
import rapgen.problem.WrongCall;

/** Mail addresses as people type them into one field. */
final class MailAddresses {
    private MailAddresses() {}

    static List<String> in(String text) {
        List<String> addresses = Arrays.stream(text.split("[,;\\s]+"))
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList();
        for (String address : addresses) {
            if (MailAddress.inAscii(address).isEmpty()) {
                throw new WrongCall(MailAddress.fault(address) + ".");
            }
        }
        return addresses;
    }
}
