package org.regelwerk.wind;

import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Buildable;
import org.regelwerk.core.Field;
import org.regelwerk.core.FileRef;

/** How site quality is distributed over projects: lognormally, or as in a file of observed values. */
@Buildable
public record SiteDistribution(
        @Field @Nullable Shape distribution,

        @Field(
                above = 0,
                max = 1000,
                usual = {40, 130})
        @Nullable
        Double meanPct,

        @Field(
                min = 0,
                max = 1000,
                usual = {1, 40})
        @Nullable
        Double sdPct,

        @Field(
                above = 0,
                max = 1000,
                usual = {10, 100})
        @Nullable
        Double minPct,

        @Field(
                above = 0,
                max = 1000,
                usual = {60, 250})
        @Nullable
        Double maxPct,

        @Field(shorthand = true) @Nullable FileRef file,

        @Field @Nullable String column) {
    static final SiteDistribution DEFAULT = new SiteDistribution(null, null, null, null, null, null, null);

    /** Where the site qualities come from. */
    public enum Shape {
        LOGNORMAL,
        OBSERVED
    }

    public static SiteDistributionBuilder builder() {
        return SiteDistributionBuilder.builder();
    }

    public SiteDistributionBuilder toBuilder() {
        return SiteDistributionBuilder.builder(this);
    }
}
