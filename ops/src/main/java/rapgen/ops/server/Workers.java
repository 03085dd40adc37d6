package rapgen.ops.server;

import org.springframework.context.SmartLifecycle;
import rapgen.scheduler.ports.PhantomPorts;

/** Starts what works in the background before the first request is taken, and stops it after the last. */
final class Workers implements SmartLifecycle {
    private final PhantomPorts ports;
    private volatile boolean running;

    Workers(PhantomPorts ports) {
        this.ports = ports;
    }

    @Override
    public void start() {
        running = true;
        ports.start();
    }

    @Override
    public void stop() {
        ports.close();
        running = false;
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    @Override
    public int getPhase() {
        return 0;
    }
}
