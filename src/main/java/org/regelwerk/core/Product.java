package org.regelwerk.core;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The identity of this build. */
public final class Product {
    private static final Properties BUILD = load();

    private Product() {}

    public static String version() {
        return BUILD.getProperty("version", "");
    }

    /** Differs between any two builds, so that nothing cached by one is used by another. */
    public static String stamp() {
        return version() + "-" + BUILD.getProperty("stamp", "");
    }

    private static Properties load() {
        try (InputStream in = requireNonNull(Product.class.getResourceAsStream("build.properties"))) {
            Properties build = new Properties();
            build.load(in);
            return build;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
