package org.regelwerk.wacc;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Buildable;
import org.regelwerk.core.Field;
import org.regelwerk.core.FileRef;

/** A listed company whose beta stands in for the scheme's. It gives its beta, or the prices to regress it from. */
@Buildable
public record Peer(
        @Field String name,

        @Field @Nullable String group,

        @Field(
                usual = {-0.5, 2.5},
                doubtZero = true)
        @Nullable
        BigDecimal unleveredBeta,

        @Field @Nullable Boolean significant,

        @Field @Nullable FileRef prices,

        @Field @Nullable FileRef index,

        @Field(
                above = 0,
                max = 100,
                usual = {5, 100})
        @Nullable
        BigDecimal equitySharePct,

        @Field(
                min = 0,
                below = 100,
                usual = {5, 60})
        @Nullable
        BigDecimal taxPct) {

    public static PeerBuilder builder() {
        return PeerBuilder.builder();
    }

    public PeerBuilder toBuilder() {
        return PeerBuilder.builder(this);
    }
}
