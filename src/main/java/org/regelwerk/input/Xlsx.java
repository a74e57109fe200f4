package org.regelwerk.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Optional;
import java.util.zip.CRC32;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.xml.sax.SAXException;

/** An .xlsx workbook whose sheets are streamed, so that memory does not grow with their length. */
public final class Xlsx {
    private final String name;
    private final XSSFReader.SheetIterator sheets;
    private final XlsxSheet.Shared shared;

    private Xlsx(String name, XSSFReader.SheetIterator sheets, XlsxSheet.Shared shared) {
        this.name = name;
        this.sheets = sheets;
        this.shared = shared;
    }

    /** Opens a workbook, after checking its packed and unpacked sizes. */
    public static Xlsx open(DataFile file) {
        Place place = Place.file(file.name());
        Limit.WORKBOOK_BYTES.require(file.size(), place);
        try {
            ZipFile zip = ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(file.bytes()))
                    .get();
            requireUnpackedSize(zip, place);
            OPCPackage parts = OPCPackage.open(new ZipFileZipEntrySource(zip));
            XSSFReader reader = new XSSFReader(parts);
            var shared = new XlsxSheet.Shared(
                    new ReadOnlySharedStringsTable(parts, false), reader.getStylesTable(), countsFrom1904(reader));
            return new Xlsx(file.name(), reader.getSheetIterator(), shared);
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | OpenXML4JException | SAXException | XMLStreamException | RuntimeException e) {
            throw damaged(file.name(), e);
        }
    }

    /** The next sheet, which must be read before the one after it is asked for. */
    public Optional<XlsxSheet> nextSheet() {
        try {
            if (!sheets.hasNext()) {
                return Optional.empty();
            }
            XMLStreamReader xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(sheets.next());
            return Optional.of(new XlsxSheet(name, sheets.getSheetName(), xml, shared));
        } catch (XMLStreamException | RuntimeException e) {
            throw damaged(name, e);
        }
    }

    static Refusal damaged(String file, Exception cause) {
        return Refusal.of(
                        Place.file(file),
                        Text.of(
                                "this is not a readable .xlsx workbook: it is damaged, protected by a password, or of another format. Save it again as an Excel workbook (.xlsx).",
                                "das ist keine lesbare .xlsx-Arbeitsmappe: Sie ist beschädigt, mit einem Kennwort geschützt oder hat ein anderes Format. Speichern Sie sie erneut als Excel-Arbeitsmappe (.xlsx)."))
                .causedBy(cause);
    }

    /** Unpacks every part once, since the sizes that an archive declares need not be true, and checks its checksum. */
    private static void requireUnpackedSize(ZipFile zip, Place place) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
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

    private static boolean countsFrom1904(XSSFReader reader)
            throws IOException, OpenXML4JException, XMLStreamException {
        try (InputStream workbook = reader.getWorkbookData()) {
            XMLStreamReader xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(workbook);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT
                        && xml.getLocalName().equals("workbookPr")) {
                    return XlsxSheet.isSet(xml, "date1904");
                }
            }
            return false;
        }
    }
}
