package org.regelwerk.pv;

import java.util.List;
import org.regelwerk.core.Buildable;
import org.regelwerk.core.Field;
import org.regelwerk.core.FileRef;

/** The German day-ahead prices of one calendar year, which stands for every year of the plant. */
@Buildable
public record NegativePrices(
        @Field List<FileRef> prices,

        @Field(
                min = 2000,
                max = 2100,
                usual = {2008, 2070})
        int year) {

    public static NegativePricesBuilder builder() {
        return NegativePricesBuilder.builder();
    }

    public NegativePricesBuilder toBuilder() {
        return NegativePricesBuilder.builder(this);
    }
}
