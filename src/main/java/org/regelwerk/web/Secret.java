package org.regelwerk.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.javalin.http.HttpStatus;
import java.net.URI;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.function.Consumer;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;

/** What a request must know in order to write. Each start makes a new one, and only the address that it gives has it. */
final class Secret {

    static final String HEADER = "X-Regelwerk-Secret";

    private static final SecureRandom RANDOM = new SecureRandom();

    private final String word;

    Secret() {
        byte[] drawn = new byte[24];
        RANDOM.nextBytes(drawn);
        this.word = HexFormat.of().formatHex(drawn);
    }

    URI in(URI address) {
        return address.resolve("/?secret=" + word);
    }

    boolean isKnownTo(Exchange exchange) {
        String given = requireNonNullElse(exchange.http().header(HEADER), "");
        return MessageDigest.isEqual(word.getBytes(UTF_8), given.getBytes(UTF_8));
    }

    /** The handler, for those requests alone that know the secret. */
    Consumer<Exchange> guarding(Consumer<Exchange> handler) {
        return exchange -> {
            if (!isKnownTo(exchange)) {
                throw new Rejection(HttpStatus.FORBIDDEN, Refusal.of(Place.NOWHERE, Text.key("web.secretIsMissing")));
            }
            handler.accept(exchange);
        };
    }
}
