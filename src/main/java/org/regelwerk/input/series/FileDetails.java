package org.regelwerk.input.series;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Measure;
import org.regelwerk.input.Typed;

/** What a case says about a file beside its sheet, and which of it a reader has asked for. */
final class FileDetails {
    private final FileRef named;
    private final String field;
    private final Set<Detail> used = EnumSet.noneOf(Detail.class);

    private enum Detail {
        COLUMN,
        UNIT,
        STAMPS
    }

    FileDetails(FileRef named, String field) {
        this.named = named;
        this.field = field;
    }

    @Nullable
    String column() {
        used.add(Detail.COLUMN);
        return named.column();
    }

    FileRef.@Nullable Stamps stamps() {
        used.add(Detail.STAMPS);
        return named.stamps();
    }

    /** The unit that the case names, if it is one of this quantity. */
    Optional<Measure> unit(Quantity quantity) {
        if (named.unit() == null) {
            return Optional.empty();
        }
        Optional<Measure> unit = Measure.parse(named.unit()).filter(quantity::admits);
        unit.ifPresent(any -> used.add(Detail.UNIT));
        return unit;
    }

    /** Refuses what the case says of the file and the reader had no use for, so that nothing is ignored in silence. */
    void requireUsed(List<Quantity> read) {
        if (named.unit() != null && !used.contains(Detail.UNIT)) {
            throw Refusal.of(
                    field,
                    Text.key(
                            "input.noUnitForInWrite",
                            Typed.quote(named.unit()),
                            read.stream().map(Quantity::name).distinct().toList(),
                            named.path(),
                            read.stream()
                                    .flatMap(quantity -> quantity.units().stream())
                                    .map(Measure::symbol)
                                    .distinct()
                                    .findFirst()
                                    .orElse("CHF")));
        }
        boolean column = named.column() != null && !used.contains(Detail.COLUMN);
        if (column || (named.stamps() != null && !used.contains(Detail.STAMPS))) {
            throw Refusal.of(
                    field, Text.key("input.hasNoMeaningForFileSuch", column ? "column" : "stamps", named.path()));
        }
    }
}
