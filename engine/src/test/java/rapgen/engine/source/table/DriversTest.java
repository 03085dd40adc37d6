package rapgen.engine.source.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rapgen.engine.Desk;

class DriversTest {
    /** H2 under another URL. Like SQLite, it cannot be made read-only once it is connected. */
    public static final class OtherDriver extends org.h2.Driver {
        @Override
        public boolean acceptsURL(String url) {
            return url.equals("jdbc:other");
        }

        @Override
        public Connection connect(String url, Properties properties) throws SQLException {
            Connection real = super.connect("jdbc:h2:mem:", properties);
            return (Connection) Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {Connection.class}, (proxy, method, arguments) -> {
                        if (method.getName().equals("setReadOnly")) {
                            throw new SQLException("too late");
                        }
                        return method.invoke(real, arguments);
                    });
        }
    }

    @Test
    void a_driver_in_the_drivers_folder_is_used_even_if_it_refuses_to_be_read_only(@TempDir Path folder)
            throws IOException {
        Desk desk = new Desk(folder)
                .write("rapgen.yaml", "sources: {s: {url: 'jdbc:other'}}")
                .file("DA", "kind: sql\nsource: s\nquery: SELECT 7 AS n\n" + Desk.fields("n 1,"));
        assertThatThrownBy(() -> desk.list("n")).hasMessageContaining("Put the driver's jar into");

        ByteArrayOutputStream jar = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(jar)) {
            zip.putNextEntry(new ZipEntry("META-INF/services/java.sql.Driver"));
            zip.write(OtherDriver.class.getName().getBytes(UTF_8));
        }
        assertThat(desk.write("drivers/other.jar", jar.toByteArray()).list("n")).containsExactly("7");
    }
}
