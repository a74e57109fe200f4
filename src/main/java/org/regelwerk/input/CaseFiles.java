package org.regelwerk.input;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.regelwerk.core.DataFile;
import org.regelwerk.core.Limit;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;

/** Where the files that a case names come from. */
@FunctionalInterface
public interface CaseFiles {
    /**
     * The file at a path as the case writes it.
     *
     * @throws Refusal if there is none, or it is past the limit
     */
    DataFile open(String path, Limit limit);

    /** Files on disk, relative to a folder. */
    static CaseFiles in(Path folder) {
        return new FolderFiles(folder);
    }

    /** These files and no others. A path finds the file of that path, or else the file named like its last part. */
    static CaseFiles only(Map<String, DataFile> files) {
        Map<String, DataFile> known = Map.copyOf(files);
        return (path, limit) -> {
            DataFile file = Stream.of(path, path.substring(path.lastIndexOf('/') + 1))
                    .flatMap(FileNames::forms)
                    .flatMap(name -> Stream.ofNullable(known.get(name)))
                    .findFirst()
                    .orElseThrow(
                            () -> Refusal.of(Place.file(Typed.quote(path)), Text.key("input.noFileOfThisNameCame")));
            limit.require(file.size(), Place.file(path));
            return file;
        };
    }
}
