package rapgen.config.home;

import java.nio.file.Path;

/** The server's own folder, and what lies where in it. */
public record VarFolder(Path path) {
    public VarFolder {
        path = path.toAbsolutePath().normalize();
    }

    public static VarFolder in(Path home) {
        return new VarFolder(home.resolve("var"));
    }

    /** The embedded database, without H2's ending. */
    public Path database() {
        return path.resolve("rapgen");
    }

    public Path databaseFile() {
        return path.resolve("rapgen.mv.db");
    }

    public Path spool() {
        return path.resolve("spool");
    }

    /** It has a folder for each job that is under way. */
    public Path sortWork() {
        return path.resolve("sortwork");
    }

    public Path adminToken() {
        return path.resolve("admin.token");
    }

    /** The running server's address, for the client commands. */
    public Path serverUrl() {
        return path.resolve("server.url");
    }

    /** A copy of the certificate of a server that speaks HTTPS, for the client commands to trust. */
    public Path certificate() {
        return path.resolve("server.pem");
    }

    public Path lock() {
        return path.resolve("server.lock");
    }

    /** A backup has this file, and its first start removes it. */
    public Path restoreMark() {
        return path.resolve("restored");
    }
}
