package rapgen.ops.server;

import java.time.Clock;
import java.util.List;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import rapgen.config.home.Home;
import rapgen.config.home.LiveSettings;
import rapgen.config.home.VarFolder;
import rapgen.jdbc.Durability;
import rapgen.ops.metrics.PrinterMetrics;
import rapgen.scheduler.nodes.ClusterNotices;
import rapgen.scheduler.nodes.Nodes;
import rapgen.scheduler.nodes.Topic;
import rapgen.scheduler.ports.Membership;
import rapgen.spool.dispatch.Dispatcher;
import rapgen.spool.manager.Printers;
import rapgen.spool.manager.SpoolManager;
import rapgen.spool.manager.SpoolReader;
import rapgen.spool.store.SpoolEntry;
import rapgen.spool.store.SpoolListener;
import rapgen.spool.store.SpoolState;
import rapgen.spool.store.SpoolStore;

/** The spool's parts of the server. */
@Configuration(proxyBeanMethods = false)
@Import({SpoolReader.class, SpoolManager.class, Printers.class, PrinterMetrics.class})
class SpoolParts {

    @Bean
    SpoolStore spool(Durability database, VarFolder var, Clock clock) {
        return new SpoolStore(database, var.spool(), clock);
    }

    @Bean
    Dispatcher dispatcher(
            SpoolStore spool,
            Home home,
            LiveSettings settings,
            Clock clock,
            Nodes nodes,
            Membership membership,
            ClusterNotices notices) {
        spool.listen(new SpoolListener() {
            @Override
            public void changed(SpoolEntry entry) {
                notices.post(Topic.SPOOL, entry.id());
                if (entry.state() == SpoolState.WAITING) {
                    notices.post(Topic.WAITING, "");
                }
            }

            @Override
            public void deleted(SpoolEntry entry) {
                notices.post(Topic.SPOOL_DELETED, entry.owner());
            }

            @Override
            public void printerChanged(String name) {
                notices.post(Topic.PRINTER, name);
            }
        });
        Dispatcher dispatcher = new Dispatcher(spool, home, settings, clock, nodes.self(), membership::serves);
        List.of(Topic.WAITING, Topic.PRINTER).forEach(topic -> notices.on(topic, notice -> dispatcher.wake()));
        return dispatcher;
    }

    @Bean
    SmartLifecycle printing(Dispatcher dispatcher) {
        return new SmartLifecycle() {
            private volatile boolean running;

            @Override
            public void start() {
                running = true;
                dispatcher.start();
            }

            @Override
            public void stop() {
                dispatcher.stop();
                running = false;
            }

            @Override
            public boolean isRunning() {
                return running;
            }

            @Override
            public int getPhase() {
                // After this node has joined, and before it leaves.
                return 1;
            }
        };
    }
}
