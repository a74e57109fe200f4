package org.regelwerk.pv;

import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Buildable;
import org.regelwerk.core.Field;
import org.regelwerk.core.Per;

/** What the plant costs to build. */
@Buildable
public record Investment(
        @Field(
                min = 0,
                max = 1e6,
                usual = {300, 5000},
                doubtZero = true,
                byDefault = "0")
        @Nullable
        Double systemEurKwp,

        @Field(
                min = 0,
                max = 1e12,
                usual = {200, 1e8},
                per = @Per(field = "plant.capacityKwp", from = 2, to = 30_000),
                byDefault = "0")
        @Nullable
        Double storageEur,

        @Field(
                min = 0,
                max = 1e12,
                usual = {50, 1e8},
                per = @Per(field = "plant.capacityKwp", from = 0.5, to = 10_000),
                byDefault = "0")
        @Nullable
        Double storageGrantEur) {

    public static InvestmentBuilder builder() {
        return InvestmentBuilder.builder();
    }

    public InvestmentBuilder toBuilder() {
        return InvestmentBuilder.builder(this);
    }
}
