package org.regelwerk.pv;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Field;

/** The facts about a plant's exemption from income tax. */
public final class TaxFacts {

    private TaxFacts() {}

    /**
     * A plant whose profit is taxed.
     *
     * @param site the name of its code
     * @param taxpayerKwp null where the case does not give it
     */
    public record Taxpayer(
            @Field int year,
            int lastYear,
            String site,
            Financing financing,
            BigDecimal capacityKwp,
            @Nullable BigDecimal taxpayerKwp,
            int units) {}

    /** The sizes up to which a plant is free of the tax, and from when. */
    public record TaxLimits(
            Taxpayer question,

            @Field(
                    min = 1900,
                    max = 2200,
                    usual = {2010, 2060})
            int fromYear,

            @Field(
                    min = 0,
                    usual = {30, 500})
            BigDecimal taxpayerKwp,

            @Field(
                    min = 0,
                    usual = {5, 100})
            BigDecimal singleKwp,

            @Field(
                    min = 0,
                    usual = {5, 100})
            BigDecimal unitKwp) {

        public BigDecimal forAllUnits() {
            return unitKwp.multiply(BigDecimal.valueOf(question.units()));
        }
    }

    /** From this year the plant's profits and losses are not taxed. */
    public record TaxFree(int fromYear) {}
}
