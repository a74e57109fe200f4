package org.regelwerk.archive;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.streaming.SheetDataWriter;
import org.regelwerk.core.Scratch;

/** A workbook too long for the heap. Its rows wait in a temporary folder, which does not outlast the program. */
final class SpooledWorkbook extends SXSSFWorkbook {
    private final Scratch scratch = Scratch.open();

    @Override
    protected SheetDataWriter createSheetDataWriter() throws IOException {
        return new SheetDataWriter(getSharedStringSource()) {
            @Override
            @SuppressWarnings("deprecation")
            public File createTempFile() throws IOException {
                return Files.createTempFile(scratch.folder(), "sheet", ".xml").toFile();
            }
        };
    }

    @Override
    public void close() throws IOException {
        try (scratch) {
            super.close();
        }
    }
}
