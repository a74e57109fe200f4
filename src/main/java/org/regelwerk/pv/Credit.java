package org.regelwerk.pv;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Field;
import org.regelwerk.core.Name;

/** The investor's loan. */
public record Credit(
        @Field(
                en = "Equity share",
                de = "Eigenkapitalquote",
                helpEn = "The part of the investment that is not borrowed.",
                helpDe = "Der Teil der Investition, der nicht geliehen ist.",
                min = 0,
                max = 100,
                usual = {2, 100})
        @Nullable
        Double equityPct,

        @Field(
                en = "Term",
                de = "Kreditlaufzeit",
                helpEn = "With the grace years.",
                helpDe = "Einschließlich der tilgungsfreien Jahre.",
                min = 0,
                max = 200,
                usual = {1, 40})
        @Nullable
        Integer years,

        @Field(
                en = "Interest rate",
                de = "Zinssatz",
                helpEn = "On the balance at the start of each year.",
                helpDe = "Auf die Restschuld zu Beginn jedes Jahres.",
                min = -50,
                max = 100,
                usual = {0.3, 15},
                byDefault = "0")
        @Nullable
        Double interestPct,

        @Field(
                en = "Disagio",
                de = "Disagio",
                helpEn = "The part that the lender keeps back. A negative one is a remission.",
                helpDe = "Der Teil, den die Bank einbehält. Ein negativer Wert ist ein Tilgungserlass.",
                min = -100,
                max = 99,
                usual = {-50, 10},
                doubtful = {-0.5, 0.2},
                byDefault = "0")
        @Nullable
        Double disagioPct,

        @Field(
                en = "Grace years",
                de = "Tilgungsfreie Jahre",
                helpEn = "The first years, in which only interest is paid.",
                helpDe = "Die ersten Jahre, in denen nur Zinsen gezahlt werden.",
                min = 0,
                max = 200,
                usual = {1, 10},
                byDefault = "0")
        @Nullable
        Integer graceYears,

        @Field(
                en = "Repayment",
                de = "Tilgungsart",
                helpEn = "The default is an annuity.",
                helpDe = "Vorgabe ist die Annuität.",
                byDefault = "ANNUITY")
        @Nullable
        Repayment repayment) {

    /** How the loan is repaid after the grace years. */
    public enum Repayment {
        @Name(en = "annuity", de = "Annuität", also = "annuitätisch")
        ANNUITY,
        @Name(en = "linear", de = "linear", also = "Ratentilgung")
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
}
