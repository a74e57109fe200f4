package org.regelwerk.wacc.files;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Exact means of a file's numbers. */
final class Means {
    private Means() {}

    static BigDecimal arithmetic(List<BigDecimal> values) {
        return values.stream()
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .divide(BigDecimal.valueOf(values.size()), MathContext.DECIMAL128);
    }
}
