package org.regelwerk.core;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The content of a file as it was when read, under the name that messages use for it. */
public final class DataFile {
    private static final int REMEMBERED = 256;
    private static final Map<List<Object>, SoftReference<Object>> PARSED = new ConcurrentHashMap<>();

    private final String name;
    private final byte[] content;
    private volatile @Nullable String hash;

    /** Takes the array over: the caller must not change it afterwards. */
    public DataFile(String name, byte[] content) {
        this.name = name;
        this.content = content;
    }

    /** Reads a file, after checking its size against the limit. */
    public static DataFile read(Path path, String name, Limit limit) {
        try {
            if (Files.isRegularFile(path)) {
                limit.require(Files.size(path), Place.file(name));
                return new DataFile(name, Files.readAllBytes(path));
            }
            try (InputStream pipe = Files.newInputStream(path)) {
                byte[] content = pipe.readNBytes((int) limit.most() + 1);
                limit.require(content.length, Place.file(name));
                return new DataFile(name, content);
            }
        } catch (IOException e) {
            throw Refusal.unreadable(name, e);
        }
    }

    public String name() {
        return name;
    }

    public int size() {
        return content.length;
    }

    public InputStream open() {
        return new ByteArrayInputStream(content);
    }

    public byte[] bytes() {
        return content.clone();
    }

    public String sha256() {
        String known = hash;
        if (known == null) {
            known = Sha256.of(content);
            hash = known;
        }
        return known;
    }

    /**
     * What the parser makes of this file, parsed once per process for each name, content, type and options. The result
     * is shared between threads and must be immutable.
     *
     * @param options whatever else the parser's result depends on, such as the name of a column
     */
    public <T> T parsed(Class<T> type, Object options, Function<DataFile, T> parser) {
        List<Object> key = List.of(name, sha256(), type, options);
        Object known = remembered(key);
        if (known == null) {
            synchronized (this) {
                known = remembered(key);
                if (known == null) {
                    known = parser.apply(this);
                    if (PARSED.size() >= REMEMBERED) {
                        PARSED.clear();
                    }
                    PARSED.put(key, new SoftReference<>(known));
                }
            }
        }
        return type.cast(known);
    }

    private static @Nullable Object remembered(List<Object> key) {
        SoftReference<Object> reference = PARSED.get(key);
        return reference == null ? null : reference.get();
    }
}
