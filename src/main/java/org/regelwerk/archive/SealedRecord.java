package org.regelwerk.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.regelwerk.Regelwerk;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Lazy;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Product;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Results;
import org.regelwerk.core.Sha256;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.core.WholeFile;
import org.regelwerk.input.Case;
import org.regelwerk.input.CaseFiles;
import org.regelwerk.input.Encodings;
import org.regelwerk.input.Inputs;
import org.regelwerk.report.Json;
import org.regelwerk.report.JsonReport;
import org.regelwerk.rulebook.RulebookFiles;

/** A determination as it was made, with all that is needed to make it again. The manual describes the format. */
public final class SealedRecord {
    /** How the name of a record's file ends. */
    public static final String ENDING = ".record.json";

    private static final int FORMAT = 1;
    private static final int START_BYTES = 512;
    private static final String SEAL = "seal";
    private static final Pattern START = Pattern.compile("\\s*\\{\\s*\"format\"\\s*:");
    private static final Lazy<ObjectReader> READER = new Lazy<>(() -> new ObjectMapper()
            .readerFor(Map.class)
            .with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .with(JsonParser.Feature.STRICT_DUPLICATE_DETECTION));

    private final Path file;
    private final Map<String, Object> content;

    private SealedRecord(Path file, Map<String, Object> content) {
        this.file = file;
        this.content = content;
    }

    /**
     * Seals a determination into a folder, which any number of writers may share. The record itself is written last,
     * so one that exists is whole.
     *
     * @param under what the determination was made with
     * @return the record's file
     */
    public static Path write(Path folder, Determination<?> determination, Regelwerk under) {
        if (!under.rulebook().fingerprint().equals(determination.fingerprint())) {
            throw new IllegalArgumentException("the determination was made under another rulebook");
        }
        Blobs blobs = new Blobs(folder);
        Map<String, Object> content = Json.object(
                "format", FORMAT,
                "productVersion", Product.version(),
                "recordedAt", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
                "case",
                        Json.object(
                                "kind",
                                determination.kind(),
                                "title",
                                determination.title(),
                                "source",
                                determination.source(),
                                "input",
                                Inputs.of(determination)),
                "files", blobs.store(determination.files()),
                "rulebook",
                        Json.object(
                                "fingerprint",
                                determination.fingerprint(),
                                "files",
                                blobs.store(under.rulebook().files().content())));
        JsonReport.of(determination).forEach((name, part) -> {
            if (Set.of("results", "warnings", "trace").contains(name)) {
                content.put(name, part);
            }
        });
        if (!determination.filesRead().isEmpty()) {
            content.put("filesRead", determination.filesRead());
        }
        String seal = seal(content);
        content.put(SEAL, seal);
        Path file = folder.resolve(determination.kind() + "-" + seal.substring(0, 16) + ENDING);
        WholeFile.write(file, Json.indented(content, Style.ENGLISH).getBytes(UTF_8));
        return file;
    }

    /** Whether a file is a record and not a case, by its name or else by its start. */
    static boolean isRecord(Path file) {
        if (!file.toString().endsWith(".json") || !Files.isRegularFile(file)) {
            return false;
        }
        return file.toString().endsWith(ENDING) || START.matcher(text(file)).lookingAt();
    }

    /** Whether a file is a record, under whatever name, or one of the files that records keep. */
    public static boolean isSealed(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        } else if (file.toString().endsWith(ENDING) || Blobs.isStored(file)) {
            return true;
        }
        try (InputStream in = Files.newInputStream(file)) {
            String start = Encodings.text(new DataFile(file.toString(), in.readNBytes(START_BYTES)));
            return START.matcher(start).lookingAt() && start.contains("\"recordedAt\"");
        } catch (IOException e) {
            throw Refusal.unreadable(file.toString(), e);
        }
    }

    /** Reads a record. One that was altered, or is of a later format, is refused. */
    public static SealedRecord read(Path file) {
        Place place = Place.file(file.toString());
        Text altered = Text.key("archive.recordWasAlteredOrDamaged");
        Map<String, Object> content;
        try {
            content = Results.children(requireNonNullElse(READER.get().readValue(text(file)), Map.of()));
        } catch (IOException e) {
            throw Refusal.of(place, altered).causedBy(e);
        }
        if (content.get("format") instanceof Integer format && format > FORMAT) {
            throw Refusal.of(place, Text.key("archive.recordHasFormat", format, FORMAT));
        }
        Object seal = content.remove(SEAL);
        if (!new Problems()
                .attempt(() -> seal(content))
                .filter(sum -> sum.equals(seal))
                .isPresent()) {
            throw Refusal.of(place, altered);
        }
        return new SealedRecord(file, content);
    }

    /** The SHA-256 that seals it. */
    public String seal() {
        return seal(content);
    }

    /** What a record says of itself, for a list of records. */
    public record About(String kind, String title, String recordedAt, String fingerprint) {}

    public About about() {
        return new About(
                part("case.kind").toString(),
                part("case.title").toString(),
                part("recordedAt").toString(),
                part("rulebook.fingerprint").toString());
    }

    /** The case, with its files taken from the archive. */
    public Case toCase() {
        return Case.read(
                new DataFile(
                        file.toString(), Json.line(part("case"), Style.ENGLISH).getBytes(UTF_8)),
                CaseFiles.only(load("files")));
    }

    /** The rulebook that the determination was made under. Its DRL files need not be plain. */
    public RulebookFiles rulebook() {
        return RulebookFiles.of(load("rulebook.files"));
    }

    /** The recorded results by their paths. */
    public Map<String, Object> results() {
        return Results.leaves(part("results"));
    }

    boolean says(String path, String value) {
        return Results.at(content, path).filter(value::equals).isPresent();
    }

    /** The hashes of the rulebook's files, which are equal for records that share a rulebook. */
    Object rulebookIdentity() {
        return List.of(String.valueOf(file.toAbsolutePath().getParent()), part("rulebook.files"));
    }

    private Map<String, DataFile> load(String part) {
        Blobs blobs = new Blobs(requireNonNullElse(file.getParent(), Path.of("")));
        Map<String, DataFile> files = new TreeMap<>();
        Results.children(part(part)).forEach((path, hash) -> files.put(path, blobs.load(path, hash.toString())));
        return files;
    }

    private Object part(String path) {
        return Results.at(content, path)
                .orElseThrow(
                        () -> Refusal.of(Place.file(file.toString()), Text.key("archive.recordLacksItsPart", path)));
    }

    private static String text(Path file) {
        return Encodings.text(DataFile.read(file, file.toString(), Limit.SERIES_BYTES));
    }

    /** The hash of the content in one spelling, so that indenting or other line ends do not break the seal. */
    private static String seal(Map<String, Object> content) {
        try {
            return Sha256.of(Json.line(content, Style.ENGLISH));
        } catch (UncheckedIOException e) {
            throw Refusal.of(Place.NOWHERE, Text.key("archive.numberIsTooLong")).causedBy(e);
        }
    }
}
