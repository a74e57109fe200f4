package org.regelwerk.wacc;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Buildable;
import org.regelwerk.core.Field;
import org.regelwerk.core.FileRef;

/** The input of a {@code wacc} case. */
@Buildable
public record WaccInput(
        @Field Scheme scheme,

        @Field @Nullable ValuesInForce inForce,

        @Field List<Observation> observations,

        @Field @Nullable FileRef yields,

        @Field @Nullable FileRef returns,

        @Field @Nullable FileRef spreads) {

    /** An input that names no files. */
    public WaccInput(Scheme scheme, @Nullable ValuesInForce inForce, List<Observation> observations) {
        this(scheme, inForce, observations, null, null, null);
    }

    public static WaccInputBuilder builder() {
        return WaccInputBuilder.builder();
    }

    public WaccInputBuilder toBuilder() {
        return WaccInputBuilder.builder(this);
    }
}
