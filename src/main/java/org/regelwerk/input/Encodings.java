package org.regelwerk.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Refusal;

/** Decodes text files as editors and spreadsheets save them: UTF-8, UTF-16 or Windows-1252, marked or not. */
public final class Encodings {
    private static final int SAMPLE = 512;
    private static final char UNDECODABLE = 0xFFFD;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    /** Content that can be read from its start more than once. */
    @FunctionalInterface
    public interface Source {
        InputStream open() throws IOException;
    }

    private Encodings() {}

    /** The whole file as text, with every kind of line end turned into a line feed. */
    public static String text(DataFile file) {
        try {
            String text = new String(file.bytes(), charset(file::open));
            return text.substring(text.indexOf(BYTE_ORDER_MARK) == 0 ? 1 : 0)
                    .replace("\r\n", "\n")
                    .replace('\r', '\n');
        } catch (IOException e) {
            throw Refusal.unreadable(file.name(), e);
        }
    }

    /** The first letters of a file, for telling its format. */
    public static String start(DataFile file, int letters) {
        try (InputStream in = file.open()) {
            return text(new DataFile(file.name(), in.readNBytes(Integer.BYTES * letters)));
        } catch (IOException e) {
            throw Refusal.unreadable(file.name(), e);
        }
    }

    /** The content as text, without its byte-order mark. */
    public static Reader reader(Source source, Charset charset) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(source.open(), charset), 1 << 16);
        reader.mark(1);
        if (reader.read() != BYTE_ORDER_MARK) {
            reader.reset();
        }
        return reader;
    }

    public static Charset charset(Source source) throws IOException {
        byte[] start;
        try (InputStream in = source.open()) {
            start = in.readNBytes(SAMPLE);
        }
        String mark = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
        if (mark.equals("fffe0000") || mark.equals("0000feff")) {
            return Charset.forName(mark.startsWith("ff") ? "UTF-32LE" : "UTF-32BE");
        } else if (mark.startsWith("fffe") || mostlyZero(start, 1)) {
            return StandardCharsets.UTF_16LE;
        } else if (mark.startsWith("feff") || mostlyZero(start, 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return mark.startsWith("efbbbf") || isMostlyUtf8(source) ? UTF_8 : Charset.forName("windows-1252");
    }

    /** One stray byte does not make a file Windows-1252, which would garble every other umlaut in it. */
    private static boolean isMostlyUtf8(Source source) throws IOException {
        char[] buffer = new char[SAMPLE];
        long lead = 0;
        try (Reader text = new InputStreamReader(source.open(), UTF_8)) {
            for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    lead += buffer[i] == UNDECODABLE ? -1 : buffer[i] > Byte.MAX_VALUE ? 1 : 0;
                }
            }
        }
        return lead >= 0;
    }

    /** Latin text in UTF-16 has a zero in every other byte. */
    private static boolean mostlyZero(byte[] start, int offset) {
        int zeros = 0;
        for (int i = offset; i < start.length; i += 2) {
            zeros += start[i] == 0 ? 1 : 0;
        }
        return zeros > start.length / 4;
    }
}
