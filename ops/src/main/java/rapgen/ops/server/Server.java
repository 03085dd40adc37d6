package rapgen.ops.server;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import rapgen.config.home.Database;
import rapgen.config.home.Home;
import rapgen.config.home.LiveSettings;
import rapgen.config.home.Settings;
import rapgen.config.home.Tls;
import rapgen.config.home.VarFolder;
import rapgen.problem.RunFailure;
import rapgen.problem.WrongCall;
import rapgen.scheduler.alert.AlertOutbox;
import rapgen.scheduler.database.ServerDatabase;
import rapgen.scheduler.housekeeping.Restore;
import rapgen.scheduler.ports.Membership;
import rapgen.scheduler.routine.Routine;

/**
 * A running server. It stops cleanly on SIGTERM.
 *
 * <pre>{@code
 * Server.start(home, VarFolder.in(folder), address, port, false).awaitStop();
 * }</pre>
 *
 * <p>{@link ServerParts} makes its parts, and {@link Workers} starts those that work in the background.
 */
public final class Server {
    public static final int USUAL_PORT = 8870;

    private final URI url;
    private final CompletableFuture<Server> stopped = new CompletableFuture<>();

    private Server(URI url) {
        this.url = url;
    }

    /** Port 0 takes any that is free. {@code restored} says that the database has just come from a backup. */
    public static Server start(Home home, VarFolder var, InetAddress address, int port, boolean restored) {
        if (port < 0 || port > 65_535) {
            throw new WrongCall("the port must be from 0 to 65535.");
        }
        Settings settings = home.settings();
        try {
            Database database = settings.database();
            boolean shared = database != null && database.canBeShared();
            if (shared && Files.exists(var.databaseFile())) {
                throw new WrongCall(
                        var.databaseFile()
                                + " has this installation's jobs and users. Bring them along with \"rapgen move-database\", or remove the file to start anew.");
            }
            VarLock lock = VarLock.on(var, shared);
            if (!shared) {
                Files.deleteIfExists(var.serverUrl());
            }
            requireFree(address, port);
            if (restored) {
                Restore.mark(var);
            }
            publishCertificate(settings.tls(), var);
            ConfigurableApplicationContext context = boot(home, settings, var, address, port);
            int actual = requireNonNull(((WebServerApplicationContext) context).getWebServer())
                    .getPort();
            String host = address.isAnyLocalAddress()
                    ? InetAddress.getLoopbackAddress().getHostAddress()
                    : address.getHostAddress();
            Server server = new Server(
                    new URI(settings.tls() == null ? "http" : "https", null, host, actual, null, null, null));
            SpringApplication.getShutdownHandlers().add(() -> server.release(var, lock));
            server.publishUrl(var);
            context.getBean(AlertOutbox.class).servedAt(server.url);
            if (shared) {
                // The client commands must find a node that is alive.
                Membership membership = context.getBean(Membership.class);
                new Routine("address", Duration.ofSeconds(1), () -> {
                            if (membership.leads() && !server.stopped.isDone() && !server.isPublished(var)) {
                                server.publishUrl(var);
                            }
                        })
                        .start();
            }
            return server;
        } catch (IOException e) {
            throw RunFailure.of("cannot use the var folder " + var.path(), e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    public static boolean isFree(InetAddress address, int port) {
        try {
            requireFree(address, port);
            return true;
        } catch (RunFailure e) {
            return false;
        }
    }

    public URI url() {
        return url;
    }

    public void awaitStop() {
        stopped.join();
    }

    private static void publishCertificate(@Nullable Tls tls, VarFolder var) throws IOException {
        Files.deleteIfExists(var.certificate());
        if (tls != null) {
            Files.writeString(var.certificate(), TlsFiles.checkedCertificate(tls));
        }
    }

    private void publishUrl(VarFolder var) throws IOException {
        Files.move(
                Files.writeString(var.path().resolve("server.url." + UUID.randomUUID()), url + "\n"),
                var.serverUrl(),
                StandardCopyOption.ATOMIC_MOVE);
    }

    private boolean isPublished(VarFolder var) throws IOException {
        return Files.exists(var.serverUrl())
                && Files.readString(var.serverUrl()).strip().equals(url.toString());
    }

    private static void requireFree(InetAddress address, int port) {
        try (ServerSocket probe = new ServerSocket()) {
            probe.bind(new InetSocketAddress(address, port));
        } catch (IOException e) {
            throw new RunFailure(
                    "cannot listen on " + address.getHostAddress() + " port " + port + ": " + RunFailure.reason(e)
                            + ". Choose another with --port.",
                    e);
        }
    }

    private static ConfigurableApplicationContext boot(
            Home home, Settings settings, VarFolder var, InetAddress address, int port) {
        SpringApplication application = new SpringApplication(ServerParts.class);
        application.setBannerMode(Banner.Mode.OFF);
        application.addInitializers(context -> {
            GenericApplicationContext beans = (GenericApplicationContext) context;
            beans.registerBean(Home.class, () -> home);
            beans.registerBean(Settings.class, () -> settings);
            beans.registerBean(LiveSettings.class, () -> new LiveSettings(home, settings));
            beans.registerBean(VarFolder.class, () -> var);
            beans.registerBean(Clock.class, Clock::systemDefaultZone);
            beans.registerBean(ServerDatabase.class, () -> ServerDatabase.open(settings.database(), var));
        });
        try {
            // The location is named, so that an application.properties in the current folder has no say.
            List<String> properties = new ArrayList<>(List.of(
                    "--spring.config.location=classpath:rapgen/server.properties",
                    "--server.address=" + address.getHostAddress(),
                    "--server.port=" + port));
            List<String> proxies = settings.signIn().trustedProxies();
            // It is always said, since Boot would otherwise believe any private address on some cloud platforms.
            properties.add("--server.forward-headers-strategy=" + (proxies.isEmpty() ? "none" : "native"));
            if (!proxies.isEmpty()) {
                properties.add("--server.tomcat.remoteip.internal-proxies=" + String.join(",", proxies));
            }
            Tls tls = settings.tls();
            if (tls != null) {
                properties.add("--server.ssl.certificate=" + tls.certificate().toUri());
                properties.add(
                        "--server.ssl.certificate-private-key=" + tls.key().toUri());
            }
            return application.run(properties.toArray(String[]::new));
        } catch (RuntimeException e) {
            throw Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
                    .filter(cause -> cause instanceof RunFailure || cause instanceof WrongCall)
                    .map(RuntimeException.class::cast)
                    .findFirst()
                    .orElse(e);
        }
    }

    private void release(VarFolder var, VarLock lock) {
        try {
            if (isPublished(var)) {
                Files.deleteIfExists(var.serverUrl());
            }
            lock.close();
            LoggerFactory.getLogger(Server.class).info("The server has stopped.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            stopped.complete(this);
        }
    }
}
