package org.regelwerk.pv;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Buildable;
import org.regelwerk.core.Field;

/** The tax on profits. */
@Buildable
public record Tax(
        @Field(
                min = 0,
                max = 100,
                usual = {5, 55},
                byDefault = "0")
        @Nullable
        Double ratePct,

        @Field(
                min = 1,
                max = 200,
                usual = {1, 50})
        @Nullable
        Integer depreciationYears,

        @Field(byDefault = "LAPSE") @Nullable Losses losses,

        @Field(
                above = 0,
                max = 1e9,
                usual = {0.3, 1e6})
        @Nullable
        BigDecimal taxpayerKwp,

        @Field(
                min = 1,
                max = 100_000,
                usual = {1, 500},
                byDefault = "1")
        @Nullable
        Integer units) {

    public Tax(@Nullable Double ratePct, @Nullable Integer depreciationYears, @Nullable Losses losses) {
        this(ratePct, depreciationYears, losses, null, null);
    }

    static final Tax NONE = new Tax(null, null, null);

    /** What a year's loss does to the tax. */
    public enum Losses {
        LAPSE,
        CARRY_FORWARD,
        OFFSET
    }

    public static TaxBuilder builder() {
        return TaxBuilder.builder();
    }

    public TaxBuilder toBuilder() {
        return TaxBuilder.builder(this);
    }
}
