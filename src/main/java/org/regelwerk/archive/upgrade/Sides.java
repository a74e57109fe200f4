package org.regelwerk.archive.upgrade;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Text;

/** One thing in the three rulebooks of a merge. A side that lacks it has null. */
record Sides<T>(
        @Nullable T base, @Nullable T user, @Nullable T release) {
    /** The same key in three maps. */
    static <K, T> Map<K, Sides<T>> join(Map<K, T> base, Map<K, T> user, Map<K, T> release) {
        Map<K, Sides<T>> all = new LinkedHashMap<>();
        Stream.of(release, user, base)
                .flatMap(side -> side.keySet().stream())
                .forEach(key -> all.put(key, new Sides<>(base.get(key), user.get(key), release.get(key))));
        return all;
    }

    /** Whether the user has left it as it was, so that the release's holds. */
    boolean isUntouched(Function<T, Object> content) {
        return same(base, user, content);
    }

    /** Whether both changed it, and not in the same way. */
    boolean isConflict(Function<T, Object> content) {
        return !isUntouched(content) && !same(base, release, content) && !same(user, release, content);
    }

    /** What holds after the merge, unless it is gone. */
    Optional<T> merged(Function<T, Object> content) {
        return Optional.ofNullable(isUntouched(content) ? release : user);
    }

    /** The words for a conflict, with both values. */
    Problem conflict(Place place, Function<T, Object> shown) {
        Function<@Nullable T, Object> either = side -> side == null ? Text.key("archive.deleted") : shown.apply(side);
        return Problem.warning(place, Text.key("archive.yoursHolds", either.apply(user), either.apply(release)));
    }

    private boolean same(@Nullable T one, @Nullable T other, Function<T, Object> content) {
        return Optional.ofNullable(one)
                .map(content)
                .equals(Optional.ofNullable(other).map(content));
    }
}
