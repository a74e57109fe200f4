package org.regelwerk.hydro;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Buildable;
import org.regelwerk.core.Field;
import org.regelwerk.core.FileRef;

/** A case of the kind {@code hydro-revenue}. Lists of months start with October. */
@Buildable
public record HydroInput(
        @Field String waterYear,

        @Field @Nullable Plant plant,

        @Field(most = 30) @Nullable List<Plant> stages,

        @Field @Nullable Approach approach,

        @Field @Nullable Plant before,

        @Field(most = 30) @Nullable List<Plant> stagesBefore,

        @Field List<FileRef> prices,

        @Field @Nullable String priceColumn,

        @Field @Nullable DispatchMethod method,

        @Field(min = 0, size = 12) @Nullable List<BigDecimal> inflowSharePct,

        @Field @Nullable FileRef inflow,

        @Field(
                min = 0,
                max = 100,
                usual = {1, 100},
                size = 12)
        @Nullable
        List<BigDecimal> fillPct,

        @Field @Nullable Fill fill,

        @Field(byDefault = "yes") @Nullable Boolean stretchFill,

        @Field(
                min = -1e5,
                max = 1e5,
                size = 4,
                when = "method=ROLLING",
                usual = {-100, 1500},
                doubtful = {0, 15},
                doubtZero = true)
        @Nullable
        List<List<BigDecimal>> forwardQuartersEurMwh,

        @Field(when = "method=SCHEDULE") @Nullable FileRef schedule,

        @Field MarketInputs.@Nullable Hedge hedge,

        @Field @Nullable Map<AncillaryProduct, MarketInputs.Ancillary> ancillary,

        @Field MarketInputs.@Nullable Reserve reserve,

        @Field MarketInputs.@Nullable Guarantees guarantees,

        @Field(
                above = 0,
                max = 1000,
                usual = {0.7, 1.7})
        @Nullable
        BigDecimal chfPerEur,

        @Field MarketInputs.@Nullable Premium premium,

        @Field(byDefault = "no") @Nullable Boolean includeSchedule) {

    public static HydroInputBuilder builder() {
        return HydroInputBuilder.builder();
    }

    public HydroInputBuilder toBuilder() {
        return HydroInputBuilder.builder(this);
    }

    /** The levels of a region: from the federal weekly file, or without one the rulebook's ten-year means. */
    @Buildable
    public record Fill(
            @Field @Nullable FileRef file,

            @Field(shorthand = true, byDefault = "SWITZERLAND") @Nullable
            Region region) {

        public static HydroInputFillBuilder builder() {
            return HydroInputFillBuilder.builder();
        }

        public HydroInputFillBuilder toBuilder() {
            return HydroInputFillBuilder.builder(this);
        }
    }

    DispatchMethod methodOrDefault() {
        return requireNonNullElse(
                method, approach == Approach.COUPLED ? DispatchMethod.OPTIMAL : DispatchMethod.HEURISTIC);
    }

    /** The plant, or the stages of the cascade, by their paths in the case. */
    Map<String, Plant> plantsByPath() {
        return byPath("plant", plant, "stages", stages);
    }

    /** The same, with those before an extension. */
    Map<String, Plant> everyPlant() {
        Map<String, Plant> all = new LinkedHashMap<>(plantsByPath());
        all.putAll(byPath("before", before, "stagesBefore", stagesBefore));
        return all;
    }

    private static Map<String, Plant> byPath(
            String field, @Nullable Plant plant, String list, @Nullable List<Plant> stages) {
        if (plant != null) {
            return Map.of(field, plant);
        }
        Map<String, Plant> byPath = new LinkedHashMap<>();
        requireNonNullElse(stages, List.<Plant>of()).forEach(stage -> byPath.put(list + "." + byPath.size(), stage));
        return byPath;
    }

    static Region regionOf(@Nullable Fill fill) {
        return fill == null || fill.region() == null ? Region.SWITZERLAND : fill.region();
    }
}
