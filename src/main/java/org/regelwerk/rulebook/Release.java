package org.regelwerk.rulebook;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Encodings;
import org.regelwerk.input.Typed;

/** The release that a rulebook came from, and the files that it shipped. */
public record Release(int number) {
    /** The one release whose rulebook does not name it. */
    public static final Release FIRST = new Release(1);

    /** The one that this build ships. */
    public static final Release PRESENT = new Release(2);

    /** The file that holds the number. */
    public static final String FILE = RulebookFiles.TABLES + "release.txt";

    /** The copy of the rulebook that one was upgraded to, where that is not the one that its release shipped. */
    public static final String ORIGIN = RulebookFiles.TABLES + "release.zip";

    private static final Map<Release, Optional<RulebookFiles>> SHIPPED = new ConcurrentHashMap<>();

    /** The release that these files name. Anything but a number there is refused. */
    public static Release of(RulebookFiles files) {
        if (!files.paths().contains(FILE)) {
            return FIRST;
        }
        String written = Encodings.text(files.open(FILE)).strip();
        if (!written.matches("[1-9]\\d{0,5}")) {
            throw Refusal.of(Place.file(FILE), Text.key("rulebook.notNumberOfRelease", Typed.quote(written)));
        }
        return new Release(Integer.parseInt(written));
    }

    /**
     * The rulebook as this release shipped it: an earlier one from {@code releases/<number>.zip}, the present one as the
     * build packed it. It is empty for a release that this build does not know.
     */
    public Optional<RulebookFiles> shipped() {
        return SHIPPED.computeIfAbsent(
                this,
                release -> resource("releases/" + number + ".zip")
                        .or(() -> resource(RulebookFiles.PACKED).filter(packed -> equals(of(packed)))));
    }

    private static Optional<RulebookFiles> resource(String name) {
        return Optional.ofNullable(Release.class.getResource(name))
                .map(present -> RulebookFiles.of(Zips.unpack(Release.class, name)));
    }
}
