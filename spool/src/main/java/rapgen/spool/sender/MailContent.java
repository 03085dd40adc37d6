package rapgen.spool.sender;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.activation.DataHandler;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.ContentDisposition;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.internet.ParameterList;
import jakarta.mail.util.ByteArrayDataSource;
import java.io.IOException;
import rapgen.spool.html.HtmlLogo;
import rapgen.spool.html.MailBody;
import rapgen.spool.outgoing.OutgoingFile;

/** The parts of a mail: its text, with the report as an alternative if the mail shows that, and then the attachments. */
final class MailContent {
    private MailContent() {}

    static MimeMultipart of(OutgoingFile outgoing, String words) throws IOException, MessagingException {
        MimeBodyPart text = new MimeBodyPart();
        text.setText(words.stripTrailing() + "\n", UTF_8.name());
        MailBody body = outgoing.mailBody();
        MimeMultipart content =
                new MimeMultipart(body == null ? text : nested(new MimeMultipart("alternative", text, report(body))));
        for (OutgoingFile.Document document : outgoing.documents()) {
            String type = document.format().mediaType(outgoing.route().text().encoding());
            MimeBodyPart attachment = new MimeBodyPart();
            attachment.attachFile(document.file().toFile(), type, "base64");
            ParameterList name = new ParameterList();
            name.set("filename", document.name(), UTF_8.name());
            attachment.setHeader("Content-Disposition", new ContentDisposition("attachment", name).toString());
            attachment.setHeader("Content-Type", type);
            content.addBodyPart(attachment);
        }
        return content;
    }

    private static MimeBodyPart report(MailBody body) throws MessagingException {
        MimeBodyPart html = new MimeBodyPart();
        html.setText(body.html(), UTF_8.name(), "html");
        if (body.logo().isEmpty()) {
            return html;
        }
        HtmlLogo logo = body.logo().get();
        MimeBodyPart picture = new MimeBodyPart();
        picture.setDataHandler(
                new DataHandler(new ByteArrayDataSource(logo.bytes().array(), logo.mediaType())));
        picture.setContentID("<" + MailBody.LOGO_ID + ">");
        picture.setDisposition("inline");
        return nested(new MimeMultipart("related; type=\"text/html\"", html, picture));
    }

    private static MimeBodyPart nested(MimeMultipart parts) throws MessagingException {
        MimeBodyPart part = new MimeBodyPart();
        part.setContent(parts);
        return part;
    }
}
