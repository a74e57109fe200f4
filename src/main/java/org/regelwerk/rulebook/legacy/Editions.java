package org.regelwerk.rulebook.legacy;

import java.util.stream.Stream;
import org.regelwerk.core.Place;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.table.Table;
import org.regelwerk.rulebook.Edition;
import org.regelwerk.rulebook.Release;
import org.regelwerk.rulebook.RulebookFiles;

/** Picks how a rulebook is read, by the release that it names. */
public final class Editions {
    private Editions() {}

    /** The edition of these files. Those of a release that this build does not know are refused. */
    public static Edition of(RulebookFiles files) {
        Release release = Release.of(files);
        if (release.number() > Release.PRESENT.number()) {
            throw Refusal.of(
                    Place.file(Release.FILE),
                    Text.key("rulebook.rulebookIsOfRelease", release.number(), Release.PRESENT.number()));
        }
        return release.equals(Release.FIRST) ? new Format1() : Edition.PRESENT;
    }

    /** Where earlier releases kept a table. */
    public static Stream<Place> places(Table<?, ?> table) {
        return Stream.of(new Format1().shape(table).place());
    }
}
