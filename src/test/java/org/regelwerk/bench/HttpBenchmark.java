package org.regelwerk.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.util.Collections;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** WACC determinations over HTTP, each with a beta of its own so that the rules fire for each. The client shares the server's cores. */
final class HttpBenchmark {
    private static final int CONNECTIONS = 4;
    private static final int ROUND = 40_000;

    private HttpBenchmark() {}

    static void run(Installed present, Installed first) throws Exception {
        double ours = secondRound(present);
        Benchmarks.ratio(
                String.format(Locale.ROOT, "HTTP, %,d new cases (%,.0f a second)", ROUND, ROUND / ours),
                ours,
                "release 1",
                secondRound(first),
                2.5);
    }

    private static double secondRound(Installed product) throws Exception {
        String yaml =
                Files.readString(product.example("published/wacc-support-2024")).replaceFirst("(?s)expect:.*", "");
        AtomicInteger count = new AtomicInteger(1_000_000);
        Supplier<String> bodies = () -> yaml.replace("0.68", "0.68" + count.incrementAndGet());
        product.seconds("--version");
        ProcessBuilder serve =
                new ProcessBuilder(product.root().resolve("regelwerk").toString(), "serve", "--port", "0");
        serve.environment().putAll(product.environment());
        Process server = serve.start();
        try {
            URI address = URI.create(line(server.getErrorStream()).replaceFirst(".*(http://[\\d.]+:\\d+).*", "$1"));
            seconds(address, bodies);
            return seconds(address, bodies);
        } finally {
            server.destroy();
            server.waitFor();
        }
    }

    private static double seconds(URI address, Supplier<String> bodies) throws Exception {
        ExecutorService clients = Executors.newFixedThreadPool(CONNECTIONS);
        try {
            long start = System.nanoTime();
            Callable<Integer> client = () -> send(address, bodies);
            int answered = 0;
            for (Future<Integer> done : clients.invokeAll(Collections.nCopies(CONNECTIONS, client))) {
                answered += done.get();
            }
            assertThat(answered).isEqualTo(ROUND);
            return (System.nanoTime() - start) / 1e9;
        } finally {
            clients.shutdownNow();
        }
    }

    /** A bare socket, since a full client would take as much of the two cores as the server does. */
    private static int send(URI address, Supplier<String> bodies) throws IOException {
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.setTcpNoDelay(true);
            InputStream in = new BufferedInputStream(socket.getInputStream(), 1 << 16);
            for (int i = 0; i < ROUND / CONNECTIONS; i++) {
                String body = bodies.get();
                socket.getOutputStream()
                        .write(("POST /api/determinations HTTP/1.1\r\nHost: " + address.getAuthority()
                                        + "\r\nContent-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body)
                                .getBytes(UTF_8));
                assertThat(line(in)).startsWith("HTTP/1.1 200");
                int length = 0;
                for (String header = line(in); !header.isEmpty(); header = line(in)) {
                    length = header.startsWith("Content-Length: ") ? Integer.parseInt(header.substring(16)) : length;
                }
                in.skipNBytes(length);
            }
            return ROUND / CONNECTIONS;
        }
    }

    private static String line(InputStream in) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next >= 0 && next != '\n'; next = in.read()) {
            line.append((char) next);
        }
        return line.toString().strip();
    }
}
