package rapgen.spool.sender;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Queue;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.common.util.buffer.ByteArrayBuffer;
import org.apache.sshd.sftp.client.RawSftpClient;
import org.apache.sshd.sftp.client.SftpClient;
import org.apache.sshd.sftp.client.SftpClient.OpenMode;
import org.apache.sshd.sftp.client.extensions.openssh.OpenSSHFsyncExtension;
import org.apache.sshd.sftp.client.extensions.openssh.OpenSSHPosixRenameExtension;
import org.apache.sshd.sftp.common.SftpConstants;
import org.apache.sshd.sftp.common.SftpException;

/** A folder on an SFTP server. A {@link Refusal} is the server's own answer; any other failure leaves doubt. */
final class SftpFolder {
    /** With its header, it stays within the 32 KB that every server takes. */
    private static final int CHUNK = 31 << 10;

    private static final int UNANSWERED_CHUNKS = 32;

    private final SftpClient sftp;
    private final String path;
    private final Runnable progress;

    /** The server has answered no. */
    static final class Refusal extends IOException {
        private final int status;

        private Refusal(SftpException answer) {
            super(answer.getMessage());
            this.status = answer.getStatus();
        }

        boolean isMissing() {
            return status == SftpConstants.SSH_FX_NO_SUCH_FILE || status == SftpConstants.SSH_FX_NO_SUCH_PATH;
        }

        boolean isUnsupported() {
            return status == SftpConstants.SSH_FX_OP_UNSUPPORTED;
        }

        /** OpenSSH calls a name that it cannot have a bad message. A full disk is only a "failure". */
        boolean isLasting() {
            return status == SftpConstants.SSH_FX_PERMISSION_DENIED
                    || status == SftpConstants.SSH_FX_BAD_MESSAGE
                    || status == SftpConstants.SSH_FX_INVALID_FILENAME;
        }
    }

    private interface Question<T> {
        T ask() throws IOException;
    }

    private interface Order {
        void give() throws IOException;
    }

    SftpFolder(SftpClient sftp, String path, Runnable progress) {
        this.sftp = sftp;
        this.path = path;
        this.progress = progress;
    }

    boolean exists() throws IOException {
        return isThere(() -> sftp.stat(path));
    }

    boolean has(String name) throws IOException {
        return isThere(() -> sftp.lstat(of(name)));
    }

    private boolean isThere(Order look) throws IOException {
        try {
            order(look);
            return true;
        } catch (Refusal e) {
            if (e.isMissing()) {
                return false;
            }
            throw e;
        }
    }

    /** An empty file, in the place of one that has the name. The folder is made if it is missing. */
    SftpClient.Handle create(String name) throws IOException {
        Question<SftpClient.Handle> open =
                () -> sftp.open(of(name), OpenMode.Write, OpenMode.Create, OpenMode.Truncate);
        try {
            return answer(open);
        } catch (Refusal e) {
            if (!e.isMissing()) {
                throw e;
            }
            make(path);
            return answer(open);
        }
    }

    private void make(String folder) throws IOException {
        if (!isThere(() -> sftp.stat(folder))) {
            if (folder.lastIndexOf('/') > 0) {
                make(folder.substring(0, folder.lastIndexOf('/')));
            }
            order(() -> sftp.mkdir(folder));
        }
    }

    /** Writes, forces to disk where the server can, and closes. Several chunks are on their way, and each one's answer is read. */
    void fill(SftpClient.Handle handle, Path file) throws IOException {
        RawSftpClient raw = (RawSftpClient) sftp;
        Queue<Integer> unanswered = new ArrayDeque<>();
        long offset = 0;
        try (InputStream in = Files.newInputStream(file)) {
            for (byte[] chunk = in.readNBytes(CHUNK); chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
                Buffer request = new ByteArrayBuffer();
                request.putBytes(handle.getIdentifier());
                request.putLong(offset);
                request.putBytes(chunk);
                offset += chunk.length;
                unanswered.add(answer(() -> raw.send(SftpConstants.SSH_FXP_WRITE, request)));
                if (unanswered.size() == UNANSWERED_CHUNKS) {
                    order(() -> checkStatus(raw.receive(unanswered.remove())));
                }
            }
        }
        while (!unanswered.isEmpty()) {
            order(() -> checkStatus(raw.receive(unanswered.remove())));
        }
        force(handle);
        order(() -> sftp.close(handle));
    }

    private static void checkStatus(Buffer answer) throws IOException {
        answer.getInt();
        if (answer.getUByte() != SftpConstants.SSH_FXP_STATUS) {
            throw new IOException("the server's answer is not SFTP");
        }
        answer.getInt();
        int status = answer.getInt();
        if (status != SftpConstants.SSH_FX_OK) {
            throw new SftpException(status, answer.available() > 0 ? answer.getString() : "status " + status);
        }
    }

    /** A server may offer it, and still not allow it to this user or on this disk. */
    private void force(SftpClient.Handle handle) throws IOException {
        OpenSSHFsyncExtension extension = sftp.getExtension(OpenSSHFsyncExtension.class);
        try {
            if (extension.isSupported()) {
                order(() -> extension.fsync(handle));
            }
        } catch (Refusal e) {
            if (!e.isUnsupported() && !e.isLasting()) {
                throw e;
            }
        }
    }

    /** By the protocol, it is refused if the new name is taken. */
    void rename(String from, String to) throws IOException {
        order(() -> sftp.rename(of(from), of(to)));
    }

    boolean canReplace() {
        return sftp.getExtension(OpenSSHPosixRenameExtension.class).isSupported();
    }

    void replace(String from, String to) throws IOException {
        order(() -> sftp.getExtension(OpenSSHPosixRenameExtension.class).posixRename(of(from), of(to)));
    }

    /** Removes a draft, if it is there and that can be done. */
    void discard(String name) {
        try {
            order(() -> sftp.remove(of(name)));
        } catch (IOException e) {
            // A hidden file that is left does no harm.
        }
    }

    private String of(String name) {
        return path.endsWith("/") ? path + name : path + "/" + name;
    }

    private void order(Order order) throws IOException {
        answer(() -> {
            order.give();
            return true;
        });
    }

    private <T> T answer(Question<T> question) throws IOException {
        progress.run();
        try {
            return question.ask();
        } catch (SftpException e) {
            // A gateway says so when it has lost the server behind it.
            boolean lost = e.getStatus() == SftpConstants.SSH_FX_NO_CONNECTION
                    || e.getStatus() == SftpConstants.SSH_FX_CONNECTION_LOST;
            throw lost ? e : new Refusal(e);
        } catch (RuntimeException e) {
            throw new IOException("the server closed the connection, or its answer is not SFTP", e);
        } finally {
            progress.run();
        }
    }
}
