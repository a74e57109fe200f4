package org.regelwerk.archive.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Typed;

/** Keeps what users name inside the workspace. */
final class Names {

    private static final Pattern DRAFT =
            Pattern.compile("[\\p{L}\\p{N}]([\\p{L}\\p{M}\\p{N} ._-]{0,78}[\\p{L}\\p{M}\\p{N}])?");

    /** One that every system can store and shows, and that is neither a rule file nor a decision table. */
    private static final Pattern FILE =
            Pattern.compile("(?i)(?![.~ ]|.*\\.drl(\\.\\w+)?$)[^\\p{Cc}/\\\\:*?\"<>|]{1,150}(?<![. ])");

    private Names() {}

    static boolean isDraft(String name) {
        return DRAFT.matcher(name).matches();
    }

    static boolean isFile(String name) {
        return FILE.matcher(name).matches();
    }

    static String ofDraft(String name) {
        if (!isDraft(name)) {
            throw Refusal.of(Place.NOWHERE, Text.key("archive.cannotNameDraft", Typed.quote(name)));
        }
        return name;
    }

    static String ofFile(String name) {
        if (!isFile(name)) {
            throw Refusal.of(Place.NOWHERE, Text.key("archive.cannotNameFile", Typed.quote(name)));
        }
        return name;
    }

    /** The path, unless a link leads it out of the workspace. */
    static Path inside(Path workspace, Path path) {
        Path existing = path.toAbsolutePath();
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        try {
            if (!existing.toRealPath().startsWith(workspace.toRealPath())) {
                throw Refusal.of(Place.file(path.toString()), Text.key("archive.linkLeadsOut"));
            }
            return path;
        } catch (IOException e) {
            throw Refusal.unreadable(path.toString(), e);
        }
    }
}
