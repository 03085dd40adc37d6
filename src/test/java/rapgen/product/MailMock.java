package rapgen.product;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.BodyPart;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.Session;
import jakarta.mail.internet.ContentType;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeUtility;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;

/** An SMTP server on loopback whose every reply a test can choose. It keeps what it has accepted. */
final class MailMock implements AutoCloseable {
    /** As a reply: close the connection instead. */
    static final String HANG_UP = "hang up";

    final List<Mail> mails = new CopyOnWriteArrayList<>();
    private final LoopbackPrinter peer = new LoopbackPrinter();
    private volatile BiFunction<String, List<String>, String> replies = (command, recipients) -> null;

    record Mail(List<String> recipients, MimeMessage message) {
        String header(String name) throws Exception {
            String value = message.getHeader(name, ", ");
            return value == null ? null : MimeUtility.decodeText(MimeUtility.unfold(value));
        }

        /** The body is part 0. */
        BodyPart part(int number) throws Exception {
            return ((Multipart) message.getContent()).getBodyPart(number);
        }

        /** The subtypes of its parts, as in {@code mixed(plain pdf)}. */
        String outline() throws Exception {
            return outline(message);
        }

        private static String outline(Part part) throws Exception {
            String type = new ContentType(part.getContentType()).getSubType();
            if (!(part.getContent() instanceof Multipart parts)) {
                return type;
            }
            List<String> inner = new ArrayList<>();
            for (int number = 0; number < parts.getCount(); number++) {
                inner.add(outline(parts.getBodyPart(number)));
            }
            return type + "(" + String.join(" ", inner) + ")";
        }

        String text(int number) throws Exception {
            return new String(part(number).getInputStream().readAllBytes(), UTF_8);
        }
    }

    MailMock() throws IOException {
        peer.on(this::serve);
    }

    int port() {
        return peer.port();
    }

    /** Gives the reply to a command or the final ".", from that and the recipients so far; null for the usual yes. */
    void answer(BiFunction<String, List<String>, String> next) {
        replies = next;
    }

    /** Answers RCPT for the addresses that start with a key. */
    void answerRecipients(Map<String, String> byStart) {
        answer((command, recipients) -> byStart.entrySet().stream()
                .filter(rule -> command.startsWith("RCPT TO:<" + rule.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null));
    }

    List<Mail> to(String address) {
        return mails.stream()
                .filter(mail -> mail.recipients().contains(address))
                .toList();
    }

    private byte[] serve(Socket socket) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1));
        OutputStream out = socket.getOutputStream();
        List<String> recipients = new ArrayList<>();
        StringBuilder content = null;
        out.write("220 ready\r\n".getBytes(ISO_8859_1));
        for (String line = in.readLine();
                line != null && !(content == null && line.equals("QUIT"));
                line = in.readLine()) {
            if (content != null && !line.equals(".")) {
                content.append(line.startsWith(".") ? line.substring(1) : line).append("\r\n");
                continue;
            }
            String reply = Objects.requireNonNullElse(
                    replies.apply(line, recipients), line.equals("DATA") ? "354 go on" : "250 ok");
            if (reply.equals(HANG_UP)) {
                break;
            }
            if (line.startsWith("RCPT") && reply.startsWith("2")) {
                recipients.add(line.substring("RCPT TO:<".length(), line.length() - 1));
            } else if (content != null && reply.startsWith("2")) {
                mails.add(new Mail(List.copyOf(recipients), parsed(content)));
            }
            content = reply.startsWith("354") ? new StringBuilder() : null;
            out.write((reply + "\r\n").getBytes(ISO_8859_1));
        }
        return new byte[0];
    }

    private static MimeMessage parsed(StringBuilder content) throws IOException {
        try {
            return new MimeMessage(
                    (Session) null, new ByteArrayInputStream(content.toString().getBytes(ISO_8859_1)));
        } catch (MessagingException e) {
            throw new IOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        peer.close();
    }
}
