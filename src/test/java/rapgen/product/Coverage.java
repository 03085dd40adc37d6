package rapgen.product;

import com.sun.tools.attach.AttachNotSupportedException;
import com.sun.tools.attach.VirtualMachine;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import javax.management.JMException;
import javax.management.ObjectName;
import javax.management.remote.JMXConnector;
import javax.management.remote.JMXConnectorFactory;
import javax.management.remote.JMXServiceURL;

/** Under {@code -Pcoverage}, has the program's processes record what they run, as the tests' own process does. */
final class Coverage {

    private static final String AGENT = "-javaagent:.*jacoco.*";

    private Coverage() {}

    /** For a new process, which gets a file of its own. There are none in a build without coverage. */
    static List<String> javaOptions() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.matches(AGENT))
                .map(agent -> agent.replace("jacoco.exec", "jacoco-" + UUID.randomUUID() + ".exec") + ",jmx=true")
                .flatMap(agent -> Stream.of(agent, "-Djava.rmi.server.hostname=127.0.0.1"))
                .toList();
    }

    /** A process writes its record when it exits. One that is about to be killed must be asked for it. */
    static void save(Process process, List<String> command) {
        if (!process.isAlive() || command.stream().noneMatch(word -> word.matches(AGENT))) {
            return;
        }
        try {
            VirtualMachine java = VirtualMachine.attach(Long.toString(process.pid()));
            try (JMXConnector line = JMXConnectorFactory.connect(new JMXServiceURL(java.startLocalManagementAgent()))) {
                line.getMBeanServerConnection()
                        .invoke(new ObjectName("org.jacoco:type=Runtime"), "dump", new Object[] {false}, new String[] {
                            "boolean"
                        });
            } finally {
                java.detach();
            }
        } catch (AttachNotSupportedException | IOException | JMException e) {
            System.err.println("The coverage of process " + process.pid() + " is lost: " + e);
        }
    }
}
