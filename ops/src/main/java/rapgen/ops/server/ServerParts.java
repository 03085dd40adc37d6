package rapgen.ops.server;

import java.time.Clock;
import javax.sql.DataSource;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.jackson.autoconfigure.JsonFactoryBuilderCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import rapgen.config.home.Home;
import rapgen.config.home.LiveSettings;
import rapgen.config.home.Settings;
import rapgen.config.home.VarFolder;
import rapgen.jdbc.Durability;
import rapgen.ops.metrics.QueueMetrics;
import rapgen.ops.users.AuditTrail;
import rapgen.ops.users.Credentials;
import rapgen.ops.users.PasswordThrottle;
import rapgen.ops.users.Users;
import rapgen.scheduler.alert.AlertOutbox;
import rapgen.scheduler.alert.OutputAlerts;
import rapgen.scheduler.database.ServerDatabase;
import rapgen.scheduler.housekeeping.Backup;
import rapgen.scheduler.housekeeping.Housekeeping;
import rapgen.scheduler.housekeeping.Restore;
import rapgen.scheduler.launch.DmsR;
import rapgen.scheduler.launch.DmsRapgenTaq;
import rapgen.scheduler.nodes.ClusterNotices;
import rapgen.scheduler.nodes.Nodes;
import rapgen.scheduler.ports.Membership;
import rapgen.scheduler.ports.PhantomPorts;
import rapgen.scheduler.queue.JobQueue;
import rapgen.scheduler.schedule.Arrivals;
import rapgen.scheduler.schedule.Firing;
import rapgen.scheduler.schedule.QuartzTriggers;
import rapgen.scheduler.schedule.RunControl;
import rapgen.scheduler.schedule.RunStarter;
import rapgen.scheduler.schedule.Schedules;
import rapgen.scheduler.schedule.WaitingRuns;
import rapgen.scheduler.trouble.NightSummary;
import rapgen.scheduler.trouble.TroubleList;
import rapgen.spool.store.SpoolStore;
import tools.jackson.core.StreamReadConstraints;

/** The server's parts. Spring closes them in the reverse of the order in which they need each other. */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration(
        excludeName = "org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration")
@Import({
    SpoolParts.class,
    EarlyRefusals.class,
    AlertOutbox.class,
    OutputAlerts.class,
    RunStarter.class,
    Firing.class,
    WaitingRuns.class,
    Arrivals.class,
    RunControl.class,
    Restore.class,
    TroubleList.class,
    NightSummary.class,
    QuartzTriggers.class,
    Schedules.class,
    Backup.class,
    QueueMetrics.class,
    Nodes.class,
    ClusterNotices.class,
    Membership.class,
    PhantomPorts.class,
    Users.class,
    AuditTrail.class,
    PasswordThrottle.class,
    Workers.class
})
@ComponentScan({
    "rapgen.ops.api",
    "rapgen.ops.designer",
    "rapgen.ops.signin",
    "rapgen.ops.start",
    "rapgen.ops.selector",
    "rapgen.ops.html",
    "rapgen.ops.manual",
    "rapgen.ops.pages"
})
class ServerParts {
    private static final int LARGEST_BODY = 64 << 10;

    @Bean(destroyMethod = "")
    DataSource dataSource(ServerDatabase database) {
        return database.pool();
    }

    @Bean
    Durability durability(ServerDatabase database) {
        return database.durability();
    }

    @Bean
    Credentials credentials(Durability database, VarFolder var, Clock clock) {
        Credentials credentials = new Credentials(database, clock);
        credentials.installAdministrator(var.adminToken());
        return credentials;
    }

    @Bean
    JobQueue queue(ServerDatabase database, SpoolStore spool, Settings settings, Clock clock) {
        return new JobQueue(database, spool, clock, settings.limits().queueLength());
    }

    @Bean
    DmsRapgenTaq taq(JobQueue queue, SpoolStore spool, LiveSettings settings, VarFolder var, Clock clock) {
        return new DmsRapgenTaq(queue.queries(), spool, settings, var, clock);
    }

    @Bean
    Housekeeping housekeeping(Durability database, SpoolStore spool, VarFolder var, Settings settings, Clock clock) {
        return new Housekeeping(database, spool, var, settings.retention(), clock);
    }

    @Bean
    DmsR dmsR(Home home, SpoolStore spool, JobQueue queue, PhantomPorts ports, Clock clock) {
        return new DmsR(home, queue, spool.folder().styles(), ports::count, clock);
    }

    @Bean
    JsonFactoryBuilderCustomizer bodyLimit() {
        return factory -> factory.streamReadConstraints(
                StreamReadConstraints.builder().maxDocumentLength(LARGEST_BODY).build());
    }
}
