package org.regelwerk.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import org.regelwerk.core.Calculator;
import org.regelwerk.core.Context;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Decisions;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Text;

/** The context of a reader that is tried alone, on one file. */
public final class OneFile implements Context {
    public static final FileRef NAMED = new FileRef("file");

    private final DataFile file;

    public OneFile(DataFile file) {
        this.file = file;
    }

    public static OneFile of(String name, String content) {
        return new OneFile(new DataFile(name, content.getBytes(UTF_8)));
    }

    @Override
    public DataFile file(String field, FileRef named) {
        return file;
    }

    @Override
    public void warn(String code, Text message) {
        // Tests of warnings determine a whole case.
    }

    @Override
    public boolean wants(String resultPath) {
        return true;
    }

    @Override
    public int threads() {
        return 1;
    }

    @Override
    public void progress(long done, long total) {
        // No one watches.
    }

    @Override
    public Decisions decide(String field, List<?> facts) {
        throw new UnsupportedOperationException("a reader fires no rules");
    }

    @Override
    public <I extends Record, R extends Record> R determine(
            String field, FileRef caseFile, Calculator<I, R> calculator, Map<String, String> overrides) {
        throw new UnsupportedOperationException("a reader names no case");
    }
}
