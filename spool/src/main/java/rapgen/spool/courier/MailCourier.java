package rapgen.spool.courier;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.Transport;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.ContentDisposition;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.internet.ParameterList;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;
import org.jspecify.annotations.Nullable;
import rapgen.config.home.MailServer;
import rapgen.config.home.Settings;
import rapgen.config.printer.Destination;
import rapgen.config.printer.PrinterTable;
import rapgen.config.problem.Wording;
import rapgen.spool.mail.Mailer;
import rapgen.spool.parcel.Parcel;

/** One message, with each format as an attachment. */
record MailCourier(Destination.Mail to, @Nullable MailServer server) implements Courier {
    @Override
    public void send(Parcel parcel, Handover handover) throws IOException {
        if (server == null) {
            throw new IOException(
                    "there is no mail server. Add \"mail\" to " + Settings.FILE + ", and restart the server");
        }
        Mailer mailer = new Mailer(server, parcel.route().timeout());
        try {
            MimeMessage message = mailer.message(recipients(parcel), parcel.subject());
            message.setContent(content(parcel));
            message.saveChanges();
            Transport transport = mailer.connect();
            try {
                handover.begin(message.getMessageID());
                transport.sendMessage(message, message.getAllRecipients());
            } finally {
                leave(transport);
            }
        } catch (AddressException e) {
            throw new Declined(
                    Declined.Kind.NEVER, Wording.quote(String.valueOf(e.getRef())) + " is not a mail address");
        } catch (MessagingException e) {
            throw failure(e, server);
        }
    }

    /** An address from data is used only if it is one plain address, in a domain that the printer table allows. */
    private List<String> recipients(Parcel parcel) throws Declined {
        String address = parcel.entry().part().address();
        if (address == null && to.addresses().isEmpty()) {
            throw new Declined(Declined.Kind.NEVER, "neither it nor the printer has a mail address");
        } else if (address == null) {
            return to.addresses();
        } else if (!address.matches(MailServer.ADDRESS)) {
            throw new Declined(
                    Declined.Kind.NEVER,
                    address.isEmpty()
                            ? "the part has no mail address"
                            : Wording.quote(address) + " is not a mail address");
        } else if (!parcel.route().mayMailTo(address)) {
            throw new Declined(
                    Declined.Kind.NEVER,
                    "the printer's \"recipients\" in " + PrinterTable.FILE + " do not allow " + address);
        }
        return List.of(address);
    }

    private static MimeMultipart content(Parcel parcel) throws IOException, MessagingException {
        MimeBodyPart text = new MimeBodyPart();
        text.setText(parcel.subject() + "\n", UTF_8.name());
        MimeMultipart content = new MimeMultipart(text);
        for (Parcel.Document document : parcel.documents()) {
            MimeBodyPart attachment = new MimeBodyPart();
            attachment.attachFile(
                    document.file().toFile(),
                    document.format().mediaType(parcel.route().text().encoding()),
                    "base64");
            ParameterList name = new ParameterList();
            name.set("filename", document.name(), UTF_8.name());
            attachment.setHeader("Content-Disposition", new ContentDisposition("attachment", name).toString());
            attachment.setHeader(
                    "Content-Type",
                    document.format().mediaType(parcel.route().text().encoding()));
            content.addBodyPart(attachment);
        }
        return content;
    }

    /** A reply of 4xx or 5xx says that the message was not taken (RFC 5321, 4.2.1). Without a reply, nobody knows. */
    private static IOException failure(MessagingException failure, MailServer server) {
        List<Throwable> causes = Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(10)
                .toList();
        String reason = "mail server " + server + ": "
                + String.valueOf(causes.get(causes.size() - 1).getMessage()).strip();
        int reply = causes.stream()
                .mapToInt(cause -> cause instanceof SMTPAddressFailedException refused
                        ? refused.getReturnCode()
                        : cause instanceof SMTPSendFailedException failed ? failed.getReturnCode() : 0)
                .max()
                .orElse(0);
        if (!(failure instanceof SendFailedException) || reply < 400) {
            return new IOException(reason, failure);
        }
        return new Declined(reply < 500 ? Declined.Kind.NOT_NOW : Declined.Kind.NEVER, reason);
    }

    private static void leave(Transport transport) {
        try {
            transport.close();
        } catch (MessagingException e) {
            // The message's fate is known by now, and a lost goodbye does not change it.
        }
    }
}
