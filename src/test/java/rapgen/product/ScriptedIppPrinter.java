package rapgen.product;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.hp.jipp.encoding.Attribute;
import com.hp.jipp.encoding.IppInputStream;
import com.hp.jipp.encoding.IppOutputStream;
import com.hp.jipp.encoding.IppPacket;
import com.hp.jipp.encoding.Tag;
import com.hp.jipp.model.JobState;
import com.hp.jipp.model.Operation;
import com.hp.jipp.model.Status;
import com.hp.jipp.model.Types;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** An IPP printer that answers as a test tells it to. Left alone, it takes text by Print-Job and completes it. */
final class ScriptedIppPrinter implements AutoCloseable {
    final List<Request> requests = new CopyOnWriteArrayList<>();
    private final Map<Operation, Function<IppPacket, IppPacket.Builder>> answers = new ConcurrentHashMap<>();
    private final LoopbackPrinter port = new LoopbackPrinter();
    private volatile UnaryOperator<String> gate = head -> "";

    record Request(IppPacket packet, byte[] document) {}

    ScriptedIppPrinter() throws IOException {
        has(Types.documentFormatSupported.of("text/plain"));
        on(Operation.printJob, request -> job(JobState.pending, "none"));
        on(Operation.getJobAttributes, request -> job(JobState.completed, "job-completed-successfully"));
        on(Operation.cancelJob, request -> IppPacket.response(Status.successfulOk));
        port.on(this::serve);
    }

    static IppPacket.Builder job(JobState state, String reason) {
        return IppPacket.response(Status.successfulOk)
                .putJobAttributes(Types.jobId.of(7), Types.jobState.of(state), Types.jobStateReasons.of(reason));
    }

    void has(Attribute<?>... attributes) {
        on(
                Operation.getPrinterAttributes,
                request -> IppPacket.response(Status.successfulOk).putPrinterAttributes(attributes));
    }

    void on(Operation operation, Function<IppPacket, IppPacket.Builder> answer) {
        answers.put(operation, answer);
    }

    /** From a request's HTTP head, gives a status and headers with which to turn it away unread, or else nothing. */
    void gate(UnaryOperator<String> refusal) {
        gate = refusal;
    }

    String to() {
        return "to: 'ipp://" + port.address() + "/ipp/print'";
    }

    List<Request> received(Operation operation) {
        return requests.stream()
                .filter(request -> request.packet().getOperation().equals(operation))
                .toList();
    }

    static String jobName(IppPacket request) {
        return request.getString(Tag.operationAttributes, Types.jobName);
    }

    static int length(String head) {
        return Integer.parseInt(head.replaceFirst("(?s).*Content-Length: (\\d+).*", "$1"));
    }

    private byte[] serve(Socket socket) throws IOException {
        InputStream in = socket.getInputStream();
        StringBuilder head = new StringBuilder();
        while (head.indexOf("\r\n\r\n") < 0) {
            int next = in.read();
            if (next < 0) {
                throw new EOFException();
            }
            head.append((char) next);
        }
        String refusal = gate.apply(head.toString());
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        if (refusal.isEmpty()) {
            IppInputStream request =
                    new IppInputStream(new ByteArrayInputStream(in.readNBytes(length(head.toString()))));
            IppPacket packet = request.readPacket();
            requests.add(new Request(packet, request.readAllBytes()));
            try (IppOutputStream out = new IppOutputStream(body)) {
                out.write(answers.get(packet.getOperation()).apply(packet).build());
            }
        }
        socket.getOutputStream()
                .write(("HTTP/1.1 " + (refusal.isEmpty() ? "200 OK" : refusal) + "\r\nContent-Length: " + body.size()
                                + "\r\n\r\n" + body.toString(ISO_8859_1))
                        .getBytes(ISO_8859_1));
        return new byte[0];
    }

    @Override
    public void close() throws IOException {
        port.close();
    }
}
