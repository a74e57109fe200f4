package org.regelwerk.input.xlsx;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Place;

/** The parts in a workbook's archive, and the links between them. POI's package reader refuses Strict Open XML. */
final class XlsxParts {
    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new LinkedHashMap<>();

    /**
     * A link from one part to another.
     *
     * @param kind the last word of its type, which is the same in both dialects, such as {@code worksheet}
     */
    record Link(String id, String kind, String part) {}

    XlsxParts(DataFile file) throws IOException {
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file.bytes()))
                .get();
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            if (entries.put(key(entry.getName()), entry) != null) {
                throw new IOException("two parts are called " + entry.getName());
            }
        }
    }

    List<String> names() {
        return entries.values().stream().map(ZipArchiveEntry::getName).toList();
    }

    /** Unpacks every part once, since the sizes that an archive declares need not be true, and checks its checksum. */
    void requireSound(Place place) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        for (ZipArchiveEntry entry : entries.values()) {
            CRC32 checksum = new CRC32();
            try (InputStream part = zip.getInputStream(entry)) {
                for (int count = part.read(buffer); count >= 0; count = part.read(buffer)) {
                    total += count;
                    Limit.WORKBOOK_UNPACKED_BYTES.require(total, place);
                    checksum.update(buffer, 0, count);
                }
            }
            if (checksum.getValue() != entry.getCrc()) {
                throw new IOException("wrong checksum of " + entry.getName());
            }
        }
    }

    XlsxXml open(String part) throws IOException, XMLStreamException {
        return new XlsxXml(zip.getInputStream(requireNonNull(entries.get(key(part)), part)));
    }

    /** The links of a part to those that are there. The archive's own are those of the empty name. */
    List<Link> links(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        List<Link> links = new ArrayList<>();
        try (XlsxXml xml = open(folder + "_rels/" + last(part) + ".rels")) {
            while (xml.advance()) {
                if (xml.starts("Relationship") && !xml.attribute("TargetMode").equals("External")) {
                    String target = xml.attribute("Target");
                    String path = target.startsWith("/") ? target.substring(1) : folder + target;
                    path = path.replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "");
                    if (entries.containsKey(key(path))) {
                        links.add(new Link(xml.attribute("Id"), last(xml.attribute("Type")), path));
                    }
                }
            }
        }
        return links;
    }

    private static String last(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static String key(String name) {
        return name.replace('\\', '/').toLowerCase(Locale.ROOT);
    }
}
