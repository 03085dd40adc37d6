package rapgen.config.printer;

import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where a printer's output goes. Its string is its spelling in the printer table. */
public sealed interface Destination {
    /** Whether a machine that puts ink on paper reads the bytes, and would obey a control code among them. */
    default boolean isDevice() {
        return true;
    }

    static Destination parse(String text) {
        String scheme = text.substring(0, Math.max(0, text.indexOf(':'))).toLowerCase(Locale.ROOT);
        String rest = text.substring(text.indexOf(':') + 1).strip();
        return switch (scheme) {
            case "folder" -> new Folder(rest);
            case "mailto" -> new Mail(rest.isEmpty() ? List.of() : List.of(rest.split("\\s*,\\s*")));
            case "sftp" -> Sftp.parse(text);
            case "socket", "lpd", "ipp", "ipps" -> onNetwork(scheme, text);
            default ->
                throw new IllegalArgumentException(
                        "a destination starts with socket://, ipp://, ipps://, lpd://, sftp://, mailto: or folder:.");
        };
    }

    /** No message repeats the address, since it may hold a password. */
    private static Destination onNetwork(String scheme, String text) {
        Matcher address = Pattern.compile(
                        "\\w+://([A-Za-z0-9.-]+|\\[[0-9A-Fa-f:.]+])(?::([0-9]{1,5}))?(/[\\w.~$+%/-]*)?")
                .matcher(text.strip());
        if (!address.matches()) {
            throw new IllegalArgumentException("write the destination as " + scheme + "://HOST:PORT"
                    + (scheme.equals("socket") ? "" : scheme.equals("lpd") ? "/QUEUE" : "/PATH")
                    + ", with no user or password. The port may be left out.");
        }
        int port = portOr(address.group(2), scheme.equals("socket") ? 9100 : scheme.equals("lpd") ? 515 : 631);
        String host = address.group(1);
        String path = Objects.requireNonNullElse(address.group(3), "/");
        return switch (scheme) {
            case "socket" -> new Raw(host, port);
            case "lpd" -> new Lpd(host, port, path.substring(1));
            default ->
                new Ipp(URI.create(scheme + "://" + host + ":" + port + (path.equals("/") ? "/ipp/print" : path)));
        };
    }

    private static int portOr(@Nullable String digits, int usual) {
        int port = digits == null ? usual : Integer.parseInt(digits);
        if (port < 1 || port > 65_535) {
            throw new IllegalArgumentException("a port is from 1 to 65535.");
        }
        return port;
    }

    /** A TCP port that takes the bytes as they are. */
    record Raw(String host, int port) implements Destination {
        @Override
        public String toString() {
            return "socket://" + host + ":" + port;
        }
    }

    /** A queue of a line printer daemon. */
    record Lpd(String host, int port, String queue) implements Destination {
        public Lpd {
            if (queue.isEmpty()) {
                throw new IllegalArgumentException("name the daemon's queue: lpd://HOST/QUEUE.");
            }
        }

        @Override
        public String toString() {
            return "lpd://" + host + ":" + port + "/" + queue;
        }
    }

    /** A printer that speaks IPP, with or without TLS. */
    record Ipp(URI uri) implements Destination {
        public Ipp {
            if (uri.getHost() == null) {
                throw new IllegalArgumentException("the destination's host is not a host name.");
            }
        }

        public boolean isSecure() {
            return uri.getScheme().equals("ipps");
        }

        @Override
        public String toString() {
            return uri.toString();
        }
    }

    /** A folder, whose path counts from the home. */
    record Folder(String path) implements Destination {
        public Folder {
            if (!path.matches("\\P{Cc}+")) {
                throw new IllegalArgumentException("name the folder: folder:out.");
            }
        }

        @Override
        public boolean isDevice() {
            return false;
        }

        @Override
        public String toString() {
            return "folder:" + path;
        }
    }

    /** A folder on an SSH server. Its path counts from the server's root, or after /~ from where the user starts. */
    record Sftp(String user, String host, int port, String path) implements Destination {
        /** No message repeats the address, since it may hold a password. */
        private static Sftp parse(String text) {
            Matcher address = Pattern.compile(
                            "\\w+://([^:/\\s\\p{Cc}]+)@([A-Za-z0-9._-]+|\\[[0-9A-Fa-f:.]+])(?::([0-9]{1,5}))?(/\\P{Cc}*)?")
                    .matcher(text.strip());
            if (!address.matches()) {
                throw new IllegalArgumentException("write the destination as sftp://USER@HOST:PORT/PATH."
                        + " The port may be left out, and a password belongs in password-file or password-env.");
            }
            if (text.matches(".*%\\p{XDigit}{2}.*")) {
                throw new IllegalArgumentException(
                        "an sftp:// destination has no codes such as %20. Write the character itself.");
            }
            String path = Objects.requireNonNullElse(address.group(4), "/~")
                    .replaceAll("/+", "/")
                    .replaceFirst("(?<=.)/$", "");
            return new Sftp(address.group(1), address.group(2), portOr(address.group(3), 22), path);
        }

        /** The path as the server is given it. */
        public String folder() {
            return path.equals("/~") ? "." : path.replaceFirst("^/~/", "");
        }

        @Override
        public boolean isDevice() {
            return false;
        }

        @Override
        public String toString() {
            return "sftp://" + user + "@" + host + ":" + port + path;
        }
    }

    /** Mail. With no addresses of its own, it takes only spool files that bring theirs. */
    record Mail(List<String> addresses) implements Destination {
        public Mail {
            for (String address : addresses) {
                if (MailAddress.inAscii(address).isEmpty()) {
                    throw new IllegalArgumentException(
                            MailAddress.fault(address) + ". Write mailto:one@example.org,two@example.org.");
                }
            }
        }

        @Override
        public boolean isDevice() {
            return false;
        }

        @Override
        public String toString() {
            return "mailto:" + String.join(",", addresses);
        }
    }
}
