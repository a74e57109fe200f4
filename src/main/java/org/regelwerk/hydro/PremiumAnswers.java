package org.regelwerk.hydro;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Buildable;
import org.regelwerk.core.Field;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Per;

/** What a case says on the conditions of the sliding premium. */
@Buildable
public record PremiumAnswers(
        @Field @Nullable Boolean otherSupport,

        @Field(when = ".project=EXPANSION|RENEWAL") @Nullable
        Boolean substantial,

        @Field @Nullable Boolean powerLimitExempt,
        @Field @Nullable Boolean mainlyCycling,
        @Field @Nullable Boolean withinPeriod,

        @Field(
                min = 0,
                usual = {0.05, 5000},
                per = {
                    @Per(field = "plant.capacityMw", from = 0.02, to = 15),
                    @Per(field = "plant.turbineMw", from = 0.02, to = 15)
                })
        @Nullable
        BigDecimal fedInGwh) {

    /** A case that says nothing. */
    public static final PremiumAnswers NONE = new PremiumAnswers(null, null, null, null, null, null);

    /** @param prefix what stands before these fields in the case */
    List<Record> facts(String prefix) {
        return fedInGwh == null
                ? List.of()
                : List.of(new OrdinanceFacts.FedIn(Figure.input(prefix + "fedInGwh", fedInGwh)));
    }

    public static PremiumAnswersBuilder builder() {
        return PremiumAnswersBuilder.builder();
    }

    public PremiumAnswersBuilder toBuilder() {
        return PremiumAnswersBuilder.builder(this);
    }
}
