package rapgen.benchmark;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

/** A Boot server with rapgen's starters and nothing of its own. */
@EnableAutoConfiguration
public final class EmptyServer {
    private EmptyServer() {}

    public static void main(String[] args) {
        SpringApplication.run(EmptyServer.class, args);
    }
}
