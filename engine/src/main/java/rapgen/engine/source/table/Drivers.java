package rapgen.engine.source.table;

import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import rapgen.config.home.Database;
import rapgen.problem.RunFailure;

/** Connects to a source, by a bundled JDBC driver or one in the home's {@code drivers} folder. */
final class Drivers {
    /** A class loader is made once for each set of jars, since a driver cannot be unloaded. */
    private static final Map<List<Path>, List<Driver>> LOADED = new ConcurrentHashMap<>();

    private static final String H2_RELATIVE = "^jdbc:h2:(file:)?\\./";

    static {
        // MariaDB's driver would also log each error, which is either handled or reported.
        System.setProperty("mariadb.logging.disable", "true");
    }

    private Drivers() {}

    static Connection connect(Database source, Map<String, String> ofDialect, Path home)
            throws SQLException, IOException {
        String url = source.url().replaceFirst(H2_RELATIVE, Matcher.quoteReplacement("jdbc:h2:" + home + "/"));
        Properties properties = new Properties();
        properties.putAll(ofDialect);
        if (!source.user().isEmpty()) {
            properties.setProperty("user", source.user());
        }
        if (!source.password().isEmpty()) {
            properties.setProperty("password", source.password());
        }
        if (url.startsWith("jdbc:h2:") && !url.toUpperCase(Locale.ROOT).matches(".*(:MEM:|;IFEXISTS|;INIT).*")) {
            // H2 would otherwise make an empty database where a name is misspelt.
            properties.setProperty("IFEXISTS", "TRUE");
        }
        List<Driver> drivers = LOADED.computeIfAbsent(jars(home.resolve("drivers")), Drivers::load);
        // MariaDB's driver serves MySQL too, unless MySQL's own is there.
        for (String spelling : List.of(url, url.replaceFirst("^jdbc:mysql:", "jdbc:mariadb:"))) {
            for (Driver driver : drivers) {
                if (driver.acceptsURL(spelling)) {
                    return driver.connect(spelling, properties);
                }
            }
        }
        throw new SQLException("no JDBC driver takes its URL. Put the driver's jar into " + home.resolve("drivers"));
    }

    private static List<Path> jars(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }

    private static List<Driver> load(List<Path> jars) {
        try {
            URL[] urls = new URL[jars.size()];
            for (int i = 0; i < urls.length; i++) {
                urls[i] = jars.get(i).toUri().toURL();
            }
            return ServiceLoader.load(Driver.class, new URLClassLoader(urls, Drivers.class.getClassLoader())).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();
        } catch (MalformedURLException | ServiceConfigurationError | LinkageError e) {
            throw new RunFailure("a JDBC driver in the drivers folder cannot be loaded: " + e.getMessage(), e);
        }
    }
}
