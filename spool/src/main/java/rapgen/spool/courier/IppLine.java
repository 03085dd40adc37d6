package rapgen.spool.courier;

import com.hp.jipp.encoding.IppInputStream;
import com.hp.jipp.encoding.IppOutputStream;
import com.hp.jipp.encoding.IppPacket;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpStatus;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.io.DefaultBHttpClientConnection;
import org.apache.hc.core5.http.impl.io.HttpRequestExecutor;
import org.apache.hc.core5.http.io.entity.EntityTemplate;
import org.apache.hc.core5.http.message.BasicClassicHttpRequest;
import org.apache.hc.core5.http.protocol.HttpCoreContext;
import rapgen.config.printer.Destination;
import rapgen.config.printer.Route;
import rapgen.spool.parcel.Parcel;

/** Carries IPP operations over HTTP (RFC 8010), each on a connection of its own, and never repeats one. */
record IppLine(Destination.Ipp to, Route route) {
    /** Every printer speaks 1.1. */
    private static final int VERSION = 0x0101;

    private static final int LARGEST_ANSWER = 1 << 20;

    IppPacket ask(IppPacket.Builder request) throws IOException {
        return Wire.use(
                to.uri().getHost(),
                to.uri().getPort(),
                route.timeout(),
                () -> true,
                wire -> exchange(connect(wire), request, 0, out -> {}));
    }

    /** Sends a request with the parcel's document after it. The handover begins once the connection stands. */
    IppPacket send(IppPacket.Builder request, Parcel parcel, Handover handover, String remoteId) throws IOException {
        return Wire.use(to.uri().getHost(), to.uri().getPort(), route.timeout(), handover::report, wire -> {
            DefaultBHttpClientConnection connection = connect(wire);
            handover.begin(remoteId);
            return exchange(connection, request, parcel.document().size(), out -> {
                wire.copy(parcel.document().file(), out, handover::sent);
                // That all was sent must be on disk, or the printer's word on the job could not be trusted after a
                // crash.
                handover.report();
            });
        });
    }

    private interface Body {
        void writeTo(OutputStream out) throws IOException;
    }

    private DefaultBHttpClientConnection connect(Wire wire) throws IOException {
        DefaultBHttpClientConnection connection = new DefaultBHttpClientConnection(Http1Config.custom()
                .setMaxLineLength(8 << 10)
                .setMaxHeaderCount(100)
                .build());
        connection.bind(
                to.isSecure()
                        ? PrinterTls.secure(wire.socket(), to.uri().getHost(), route.certificate())
                        : wire.socket());
        return connection;
    }

    private IppPacket exchange(
            DefaultBHttpClientConnection connection, IppPacket.Builder request, long size, Body document)
            throws IOException {
        ByteArrayOutputStream head = new ByteArrayOutputStream();
        try (IppOutputStream out = new IppOutputStream(head)) {
            out.write(request.setVersionNumber(VERSION).build());
        }
        ClassicHttpRequest post = new BasicClassicHttpRequest("POST", to.uri().getRawPath());
        post.addHeader("Host", to.uri().getRawAuthority());
        post.addHeader("Content-Type", "application/ipp");
        post.addHeader("Content-Length", head.size() + size);
        post.setEntity(new EntityTemplate(head.size() + size, null, null, out -> {
            head.writeTo(out);
            document.writeTo(out);
        }));
        try {
            ClassicHttpResponse answer = new HttpRequestExecutor().execute(post, connection, HttpCoreContext.create());
            if (answer.getCode() != HttpStatus.SC_OK || answer.getEntity() == null) {
                throw new IOException("the printer answers with HTTP status " + answer.getCode());
            }
            return parse(answer.getEntity().getContent().readNBytes(LARGEST_ANSWER));
        } catch (HttpException e) {
            throw new IOException("the answer is not HTTP", e);
        }
    }

    private static IppPacket parse(byte[] answer) throws IOException {
        try (IppInputStream in = new IppInputStream(new ByteArrayInputStream(answer))) {
            return in.readPacket();
        } catch (IOException | RuntimeException e) {
            throw new IOException("the answer is not IPP", e);
        }
    }
}
