package org.regelwerk.pv;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Buildable;
import org.regelwerk.core.Field;

/** The investor's loan. */
@Buildable
public record Credit(
        @Field(
                min = 0,
                max = 100,
                usual = {2, 100})
        @Nullable
        Double equityPct,

        @Field(
                min = 0,
                max = 200,
                usual = {1, 40})
        @Nullable
        Integer years,

        @Field(
                min = -50,
                max = 100,
                usual = {0.3, 15},
                byDefault = "0")
        @Nullable
        Double interestPct,

        @Field(
                min = -100,
                max = 99,
                usual = {-50, 10},
                doubtful = {-0.5, 0.2},
                byDefault = "0")
        @Nullable
        Double disagioPct,

        @Field(
                min = 0,
                max = 200,
                usual = {1, 10},
                byDefault = "0")
        @Nullable
        Integer graceYears,

        @Field(byDefault = "ANNUITY") @Nullable Repayment repayment) {

    /** How the loan is repaid after the grace years. */
    public enum Repayment {
        ANNUITY,
        LINEAR
    }

    /** Whether anything is borrowed. */
    boolean isDrawn() {
        return equityPct == null || equityPct < 100;
    }

    int term() {
        return requireNonNullElse(years, 0);
    }

    int grace() {
        return requireNonNullElse(graceYears, 0);
    }

    public static CreditBuilder builder() {
        return CreditBuilder.builder();
    }

    public CreditBuilder toBuilder() {
        return CreditBuilder.builder(this);
    }
}
