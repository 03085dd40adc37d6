package rapgen.spool.sender;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rapgen.config.home.MailServer;
import rapgen.config.home.Settings;
import rapgen.config.printer.Destination;
import rapgen.config.printer.MailAddress;
import rapgen.config.printer.MailFields;
import rapgen.config.printer.Route;
import rapgen.problem.Wording;
import rapgen.spool.mail.Mailer;
import rapgen.spool.mail.Reply;
import rapgen.spool.outgoing.OutgoingFile;
import rapgen.spool.store.Recipients;
import rapgen.spool.store.SpoolEntry;

/** One message, with each format as an attachment. Each address has a fate of its own, and none gets it twice. */
record MailSender(Destination.Mail printer, @Nullable MailServer server) implements Sender {
    @Override
    public void send(OutgoingFile outgoing, DeliveryRecord deliveryRecord) throws IOException {
        Route route = outgoing.route();
        MailFields fields = route.mail().with(outgoing.entry().deliver());
        List<String> to = addressees(outgoing.entry(), route);
        if (server == null) {
            throw new IOException(
                    "there is no mail server. Set one on the page Settings, or add \"mail\" to " + Settings.FILE);
        }
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<String> open = Stream.of(to, fields.cc(), fields.bcc())
                .flatMap(List::stream)
                .filter(address -> seen.add(address)
                        && !deliveryRecord.delivery().recipients().isSettled(address))
                .toList();
        Mailer mailer = new Mailer(server, route.timeout(), route.timeoutOr(Mailer.FOR_LAST_REPLY));
        try {
            String subject = outgoing.filled(fields.subject());
            MimeMessage message = mailer.message(to, fields.cc(), fields.replyTo(), subject);
            message.setContent(
                    MailContent.of(outgoing, fields.text() == null ? subject : outgoing.filled(fields.text())));
            message.saveChanges();
            String id = message.getMessageID();
            settle(mailer.send(message, open, () -> deliveryRecord.begin(id)), deliveryRecord);
        } catch (AddressException e) {
            throw new Declined(Declined.Kind.NEVER, MailAddress.fault(String.valueOf(e.getRef())));
        } catch (MessagingException e) {
            throw new Declined(Declined.Kind.NEVER, "no mail can be made of it: " + e.getMessage());
        } catch (Mailer.Unavailable e) {
            throw new Declined(Declined.Kind.NOT_NOW, String.valueOf(e.getMessage()));
        }
    }

    /** Those of its entry, else that of its part, else the printer's. The table may have changed since its job began. */
    private List<String> addressees(SpoolEntry entry, Route route) throws Declined {
        String ofPart = entry.part().address();
        List<String> own = !entry.deliver().to().isEmpty()
                ? entry.deliver().to()
                : Stream.ofNullable(ofPart).toList();
        if (own.isEmpty() && printer.addresses().isEmpty()) {
            throw new Declined(Declined.Kind.NEVER, "neither it nor the printer has a mail address");
        }
        if (own.equals(List.of(""))) {
            throw new Declined(Declined.Kind.NEVER, "the part has no mail address");
        }
        Optional<String> objection = entry.deliver().addressed(own).recipients().stream()
                .flatMap(address -> route.objectionTo(address).stream())
                .findFirst();
        if (objection.isPresent()) {
            throw new Declined(Declined.Kind.NEVER, objection.get());
        }
        return own.isEmpty() ? printer.addresses() : own;
    }

    private static void settle(Map<String, Reply> replies, DeliveryRecord deliveryRecord) throws Declined {
        Recipients before = deliveryRecord.delivery().recipients();
        List<String> reached = new ArrayList<>(before.reached());
        List<Recipients.Refusal> refused = new ArrayList<>(before.refused());
        List<Recipients.Refusal> deferred = new ArrayList<>();
        replies.forEach((address, reply) -> {
            if (reply.isYes()) {
                reached.add(address);
            } else if (reply.isNotNow() && !deliveryRecord.isLastTry()) {
                deferred.add(new Recipients.Refusal(address, reply.text()));
            } else {
                refused.add(
                        new Recipients.Refusal(address, reply.text() + (reply.isNotNow() ? ", again and again" : "")));
            }
        });
        deliveryRecord.answered(new Recipients(reached, refused));
        String words = "the mail server "
                + Stream.of(said("put off", deferred), said("refused", refused))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(", and "));
        if (!deferred.isEmpty() || reached.isEmpty()) {
            throw new Declined(deferred.isEmpty() ? Declined.Kind.NEVER : Declined.Kind.LATER, words);
        }
        if (!refused.isEmpty()) {
            deliveryRecord.remark("Sent to " + Wording.list(reached) + ", but " + words + ".");
        }
    }

    private static String said(String verb, List<Recipients.Refusal> refusals) {
        return refusals.isEmpty()
                ? ""
                : refusals.stream()
                        .map(refusal -> refusal.address() + " (" + refusal.reason() + ")")
                        .collect(Collectors.joining(", ", verb + " ", ""));
    }
}
