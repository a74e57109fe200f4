package org.regelwerk.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Case;
import org.regelwerk.input.CaseFiles;

/** The case of a request. Its paths can name only the files that came with it. */
record Upload(Case given, Map<String, DataFile> files) {
    private static final String CASE = "case";

    static Upload of(Context request) {
        if (!request.isMultipartFormData()) {
            return new Upload(Case.read(new DataFile(CASE, body(request)), CaseFiles.only(Map.of())), Map.of());
        }
        Map<String, DataFile> files = new TreeMap<>();
        List<DataFile> named = new ArrayList<>();
        parts(request)
                .forEach((part, uploads) -> uploads.forEach(upload -> {
                    DataFile file = new DataFile(upload.filename(), bytes(upload));
                    if (part.equals(CASE)) {
                        named.add(file);
                    } else if (!files.computeIfAbsent(upload.filename(), name -> file)
                            .sha256()
                            .equals(file.sha256())) {
                        throw Refusal.of(Place.file(file.name()), Text.key("web.twoDifferentFilesHaveThisName"));
                    }
                }));
        request.formParams(CASE).forEach(text -> named.add(new DataFile(CASE, text.getBytes(UTF_8))));
        List<DataFile> cases = named.isEmpty() ? casesAmong(files.values()) : named;
        if (cases.size() != 1) {
            throw Refusal.of(Place.file("request"), Text.key("web.sendCaseAsOnePartNamed"));
        }
        return new Upload(Case.read(cases.get(0), CaseFiles.only(files)), files);
    }

    /** The one file of a request that has no case. */
    static DataFile onlyFile(Context request) {
        List<UploadedFile> files =
                parts(request).values().stream().flatMap(List::stream).toList();
        if (files.size() != 1) {
            throw Refusal.of(Place.file("request"), Text.key("web.sendOneFile"));
        }
        return new DataFile(files.get(0).filename(), bytes(files.get(0)));
    }

    /** The values of a form's field. */
    static List<String> fields(Context request, String name) {
        parts(request);
        return request.formParams(name);
    }

    /** A series may come as JSON too, so among several such files only those count that read as a case. */
    private static List<DataFile> casesAmong(Collection<DataFile> files) {
        List<DataFile> byName =
                files.stream().filter(file -> Case.isFileName(file.name())).toList();
        return byName.size() == 1
                ? byName
                : byName.stream()
                        .filter(file -> new Problems()
                                .attempt(() -> Case.read(file, CaseFiles.only(Map.of())))
                                .isPresent())
                        .toList();
    }

    private static byte[] body(Context request) {
        try {
            byte[] body = request.bodyInputStream().readNBytes((int) Limit.REQUEST_BYTES.most() + 1);
            if (body.length > Limit.REQUEST_BYTES.most()) {
                throw Rejection.tooLarge();
            }
            return body;
        } catch (IOException e) {
            throw Refusal.unreadable("request", e);
        }
    }

    /** The server throws checked exceptions here that it does not declare. */
    private static Map<String, List<UploadedFile>> parts(Context request) {
        try {
            return request.uploadedFileMap();
        } catch (Exception e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                String said = String.valueOf(cause.getMessage());
                if (cause instanceof OutOfMemoryError exhausted) {
                    throw exhausted;
                } else if (said.matches("(?i).*too many (keys|parts).*")) {
                    throw new Rejection(
                            HttpStatus.CONTENT_TOO_LARGE, Limit.REQUEST_PARTS.refusal(Place.file("request")));
                } else if (said.matches("(?i).*(max.*(size|length).*exceeded|exceeds max).*")) {
                    throw Rejection.tooLarge();
                }
            }
            throw Refusal.of(Place.file("request"), Text.key("web.notValidMultipartBody"))
                    .causedBy(e);
        }
    }

    private static byte[] bytes(UploadedFile upload) {
        try (InputStream in = upload.content()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw Refusal.unreadable(upload.filename(), e);
        }
    }
}
