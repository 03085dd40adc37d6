package rapgen.scheduler.nodes;

/** A server that is at work. Its ports are numbered on from those of the nodes that joined before it. */
public record Node(String name, int firstPort, int ports, boolean draining) {

    public boolean has(int port) {
        return port >= firstPort && port < firstPort + ports;
    }
}
