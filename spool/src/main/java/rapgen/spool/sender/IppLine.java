package rapgen.spool.sender;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.hp.jipp.encoding.IppInputStream;
import com.hp.jipp.encoding.IppOutputStream;
import com.hp.jipp.encoding.IppPacket;
import com.hp.jipp.model.Status;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpStatus;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.io.DefaultBHttpClientConnection;
import org.apache.hc.core5.http.io.entity.EntityTemplate;
import org.apache.hc.core5.http.message.BasicClassicHttpRequest;
import org.jspecify.annotations.Nullable;
import rapgen.config.printer.Destination;
import rapgen.config.printer.PrinterTable;
import rapgen.config.printer.Route;
import rapgen.config.printer.Secret;
import rapgen.problem.Wording;
import rapgen.spool.outgoing.OutgoingFile;

/**
 * Carries IPP operations over HTTP (RFC 8010), each on a connection of its own. It repeats one only if the printer has
 * turned it away for want of a sign-in.
 */
final class IppLine {
    /** Every printer speaks 1.1. */
    private static final int VERSION = 0x0101;

    private static final int LARGEST_ANSWER = 1 << 20;

    private final Destination.Ipp to;
    private final Route route;
    private final Path home;

    /** The answer to the printer's latest challenge. Until there is one, the password is not even read. */
    private @Nullable IppSignIn signIn;

    private interface Body {
        void writeTo(OutputStream out) throws IOException;
    }

    /** {@code again} says that it is worth repeating the request, since there is a new way to sign in. */
    private record Reply(IppAnswer answer, boolean again) {}

    IppLine(Destination.Ipp to, Route route, Path home) {
        this.to = to;
        this.route = route;
        this.home = home;
    }

    URI uri() {
        return to.uri();
    }

    Route route() {
        return route;
    }

    boolean signsIn() {
        return signIn != null;
    }

    IppAnswer ask(IppPacket.Builder request) throws IOException {
        return ask(request, route.timeout(), () -> true);
    }

    IppAnswer ask(IppPacket.Builder request, Duration timeout, BooleanSupplier goOn) throws IOException {
        return call(timeout, goOn, wire -> exchange(wire, connect(wire), request, 0, out -> {}));
    }

    /** Sends a request with the file's document after it. The record begins once the connection stands. */
    IppAnswer send(IppPacket.Builder request, OutgoingFile outgoing, DeliveryRecord deliveryRecord, String remoteId)
            throws IOException {
        return call(route.timeout(), deliveryRecord::report, wire -> {
            DefaultBHttpClientConnection connection = connect(wire);
            if (!deliveryRecord.hasBegun()) {
                deliveryRecord.begin(remoteId);
            }
            wire.bearWith(deliveryRecord.printer(), route);
            Reply reply =
                    exchange(wire, connection, request, outgoing.document().size(), out -> {
                        wire.copy(outgoing.document().file(), out, deliveryRecord::sent);
                        // That all was sent must be on disk, or the printer's word on the job could not be trusted
                        // after a
                        // crash.
                        deliveryRecord.report();
                    });
            if (reply.again()) {
                deliveryRecord.sent(0);
                deliveryRecord.report();
            }
            return reply;
        });
    }

    private IppAnswer call(Duration timeout, BooleanSupplier goOn, WatchedSocket.Talk<Reply> talk) throws IOException {
        Reply first = WatchedSocket.use(uri().getHost(), uri().getPort(), timeout, goOn, talk);
        return (first.again() ? WatchedSocket.use(uri().getHost(), uri().getPort(), timeout, goOn, talk) : first)
                .answer();
    }

    private DefaultBHttpClientConnection connect(WatchedSocket wire) throws IOException {
        DefaultBHttpClientConnection connection = new DefaultBHttpClientConnection(
                Http1Config.custom()
                        .setMaxLineLength(8 << 10)
                        .setMaxHeaderCount(100)
                        .build(),
                ISO_8859_1.newDecoder(),
                ISO_8859_1.newEncoder());
        connection.bind(
                to.isSecure() ? PrinterTls.secure(wire.socket(), uri().getHost(), route.certificate()) : wire.socket());
        return connection;
    }

    private Reply exchange(
            WatchedSocket wire,
            DefaultBHttpClientConnection connection,
            IppPacket.Builder request,
            long size,
            Body document)
            throws IOException {
        ClassicHttpRequest post = post(request, size, document);
        try {
            try {
                connection.sendRequestHeader(post);
                connection.sendRequestEntity(post);
                connection.flush();
            } catch (IOException broken) {
                return earlyRefusal(wire, connection).orElseThrow(() -> broken);
            }
            return reply(wire, connection);
        } catch (HttpException e) {
            throw new IOException("the answer is not HTTP", e);
        }
    }

    private ClassicHttpRequest post(IppPacket.Builder request, long size, Body document) throws IOException {
        ByteArrayOutputStream head = new ByteArrayOutputStream();
        try (IppOutputStream out = new IppOutputStream(head)) {
            out.write(request.setVersionNumber(VERSION).build());
        }
        ClassicHttpRequest post = new BasicClassicHttpRequest("POST", uri().getRawPath());
        post.addHeader("Host", uri().getRawAuthority());
        post.addHeader("Content-Type", "application/ipp");
        post.addHeader("Content-Length", head.size() + size);
        if (signIn != null) {
            post.addHeader(
                    "Authorization",
                    signIn.header("POST", uri().getRawPath(), UUID.randomUUID().toString()));
        }
        post.setEntity(new EntityTemplate(head.size() + size, null, null, out -> {
            head.writeTo(out);
            document.writeTo(out);
        }));
        return post;
    }

    /** A printer may refuse a document and hang up without reading the rest of it. */
    private Optional<Reply> earlyRefusal(WatchedSocket wire, DefaultBHttpClientConnection connection) {
        try {
            wire.socket().setSoTimeout((int) WatchedSocket.LAST_WORDS.toMillis());
            return Optional.of(reply(wire, connection))
                    .filter(reply -> !reply.answer().isOk());
        } catch (IOException | HttpException e) {
            return Optional.empty();
        }
    }

    private Reply reply(WatchedSocket wire, DefaultBHttpClientConnection connection) throws IOException, HttpException {
        ClassicHttpResponse response = connection.receiveResponseHeader();
        while (response != null && response.getCode() < HttpStatus.SC_OK) {
            response = connection.receiveResponseHeader();
        }
        if (response == null) {
            throw new IOException("the printer hung up without an answer");
        }
        if (response.getCode() == HttpStatus.SC_UNAUTHORIZED) {
            return challenged(wire, response);
        }
        if (response.getCode() != HttpStatus.SC_OK) {
            return new Reply(refusal(response.getCode()), false);
        }
        connection.receiveResponseEntity(response);
        byte[] body = response.getEntity() == null
                ? new byte[0]
                : response.getEntity().getContent().readNBytes(LARGEST_ANSWER);
        return new Reply(IppAnswer.of(parse(body)), false);
    }

    private Reply challenged(WatchedSocket wire, ClassicHttpResponse response) {
        Secret password = route.signIn().password();
        if (password == null) {
            return notSignedIn(
                    "the printer wants a sign-in. Give it \"user\" and \"password-file\" in " + PrinterTable.FILE,
                    false);
        }
        String user = route.signIn().user();
        try {
            signIn = IppSignIn.answering(
                    Arrays.stream(response.getHeaders("WWW-Authenticate"))
                            .map(Header::getValue)
                            .collect(Collectors.joining(", ")),
                    user,
                    password.reveal(home),
                    to.isSecure() || wire.socket().getInetAddress().isLoopbackAddress());
            return notSignedIn(
                    "the printer does not accept the user " + Wording.quote(user) + " with that password", true);
        } catch (IOException e) {
            return notSignedIn(String.valueOf(e.getMessage()), false);
        }
    }

    private static Reply notSignedIn(String reason, boolean again) {
        return new Reply(IppAnswer.like(Status.clientErrorNotAuthenticated, reason), again);
    }

    private static IppAnswer refusal(int code) throws IOException {
        String reason = "the printer answers with HTTP status " + code;
        return switch (code) {
            case HttpStatus.SC_FORBIDDEN -> IppAnswer.like(Status.clientErrorForbidden, reason + ", forbidden");
            case HttpStatus.SC_REQUEST_TOO_LONG ->
                IppAnswer.like(Status.clientErrorRequestEntityTooLarge, reason + ", too large");
            case HttpStatus.SC_UPGRADE_REQUIRED ->
                IppAnswer.like(
                        Status.clientErrorNotAuthenticated,
                        "the printer wants TLS. Change ipp:// to ipps:// in " + PrinterTable.FILE);
            case HttpStatus.SC_SERVICE_UNAVAILABLE -> IppAnswer.like(Status.serverErrorServiceUnavailable, reason);
            default -> throw new IOException(reason);
        };
    }

    private static IppPacket parse(byte[] answer) throws IOException {
        try (IppInputStream in = new IppInputStream(new ByteArrayInputStream(answer))) {
            return in.readPacket();
        } catch (IOException | RuntimeException e) {
            throw new IOException("the answer is not IPP", e);
        }
    }
}
