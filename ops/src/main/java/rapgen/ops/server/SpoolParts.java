package rapgen.ops.server;

import java.time.Clock;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import rapgen.config.home.VarFolder;
import rapgen.spool.store.Durability;
import rapgen.spool.store.SpoolStore;

/** The spool's parts of the server. */
@Configuration(proxyBeanMethods = false)
class SpoolParts {
    @Bean
    SpoolStore spool(Durability database, VarFolder var, Clock clock) {
        return new SpoolStore(database, var.spool(), clock);
    }
}
