package rapgen.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A night's statements, with all that can go wrong on their way. */
class StatementRunTest {
    private static final int CUSTOMERS = 1000;

    /** The server is killed when the mail server has this customer's statement and has not yet said so. */
    private static final int AT_THE_KILL = 401;

    private static String address(int id) {
        return (id % 100 == 0 ? "refused" : id % 250 == 7 ? "full" : id % 40 == 3 ? "grey" : "good") + id
                + "@example.org";
    }

    @Test
    void every_good_address_gets_its_own_statement_once_the_rest_are_named_and_one_alert_goes_out() throws Exception {
        try (MailingServer post = new MailingServer("")) {
            post.printers("name: MAIL, to: 'mailto:', recipients: example.org, retry-for: 5s");
            post.customers(IntStream.rangeClosed(1, CUSTOMERS)
                    .mapToObj(StatementRunTest::address)
                    .toList());
            Set<String> greylisted = ConcurrentHashMap.newKeySet();
            RunningServer doomed = post.server;
            post.smtp.answer((command, to) -> {
                if (command.equals(".") && to.contains(address(AT_THE_KILL))) {
                    doomed.kill();
                }
                return command.startsWith("RCPT TO:<refused")
                        ? "550 5.1.1 no such user"
                        : command.startsWith("RCPT TO:<full")
                                ? "452 4.2.2 mailbox full"
                                : command.startsWith("RCPT TO:<grey") && greylisted.add(command)
                                        ? "451 4.7.1 later"
                                        : null;
            });
            long job = doomed.queue(MailingServer.STATEMENTS);
            RunningServer.soon().until(() -> !post.smtp.to(address(AT_THE_KILL)).isEmpty());
            post.server = RunningServer.on(post.home);

            List<Integer> missing = IntStream.rangeClosed(1, CUSTOMERS)
                    .filter(id -> id == AT_THE_KILL || address(id).matches("(refused|full).*"))
                    .boxed()
                    .toList();
            assertThat(MailingServer.counts(post.settled(job, "undelivered")))
                    .containsExactly(0, CUSTOMERS - missing.size(), missing.size());
            for (int id = 1; id <= CUSTOMERS; id++) {
                List<MailMock.Mail> mails = post.smtp.to(address(id));
                assertThat(mails).as(address(id)).hasSize(missing.contains(id) && id != AT_THE_KILL ? 0 : 1);
                for (MailMock.Mail mail : mails) {
                    assertThat(mail.text(1)).isEqualTo("Dear customer " + id + ".\n");
                }
            }
            assertThat(post.files(job, "&delivery=undelivered"))
                    .map(file -> file.at("/part/address").asString() + " "
                            + file.path("state").asString())
                    .isEqualTo(missing.stream()
                            .map(id -> address(id) + (id == AT_THE_KILL ? " held" : " failed"))
                            .toList());
            post.flushAlerts();
            assertThat(post.alertsSoFar("jobId", job))
                    .singleElement()
                    .asString()
                    .contains("output-failed", address(100));
        }
    }
}
