package org.regelwerk.rulebook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;

/** The archives in which the jar carries its copies of the rulebook and the cases. */
public final class Zips {
    private Zips() {}

    public static byte[] pack(Map<String, DataFile> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, DataFile> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().bytes());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The files of an archive that lies beside a class. */
    public static SortedMap<String, DataFile> unpack(Class<?> beside, String resource) {
        InputStream packed = beside.getResourceAsStream(resource);
        if (packed == null) {
            throw Refusal.of(Place.file(resource), Text.key("rulebook.buildCarriesNoCopy"));
        }
        return unpack(packed, resource);
    }

    /** The files of an archive in a rulebook. */
    static SortedMap<String, DataFile> unpack(DataFile archive) {
        return unpack(archive.open(), archive.name());
    }

    private static SortedMap<String, DataFile> unpack(InputStream packed, String resource) {
        long left = Limit.WORKBOOK_UNPACKED_BYTES.most();
        SortedMap<String, DataFile> files = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(packed)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] content = zip.readNBytes((int) left + 1);
                left -= content.length;
                if (left < 0) {
                    throw Limit.WORKBOOK_UNPACKED_BYTES.refusal(Place.file(resource));
                }
                files.put(entry.getName(), new DataFile(entry.getName(), content));
            }
        } catch (IOException e) {
            throw Refusal.unreadable(resource, e);
        }
        return files;
    }
}
