package org.regelwerk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.regelwerk.core.Calculator;
import org.regelwerk.core.Refusal;
import org.regelwerk.hydro.HydroInput;
import org.regelwerk.hydro.MarketInputs;
import org.regelwerk.input.Case;
import org.regelwerk.pv.Plant;
import org.regelwerk.pv.PvCase;
import org.regelwerk.testing.Shipped;

class BuildersTest {
    static Stream<Class<?>> inputRecords() {
        return Shipped.regelwerk().calculators().stream()
                .<Class<?>>flatMap(calculator -> records(calculator.inputType()))
                .filter(type -> type.getRecordComponents().length > 1)
                .distinct();
    }

    private static Stream<Class<?>> records(Type type) {
        if (type instanceof ParameterizedType generic) {
            return Stream.of(generic.getActualTypeArguments()).flatMap(BuildersTest::records);
        }
        return type instanceof Class<?> record && record.isRecord()
                ? Stream.concat(
                        Stream.of(record),
                        Stream.of(record.getRecordComponents()).flatMap(part -> records(part.getGenericType())))
                : Stream.empty();
    }

    @ParameterizedTest
    @MethodSource("inputRecords")
    void aBuilderHasAMethodForEachField(Class<?> record) throws ReflectiveOperationException {
        Class<?> builder = record.getMethod("builder").getReturnType();
        assertThat(record.getMethod("toBuilder").getReturnType()).isEqualTo(builder);
        assertThat(builder.getMethod("build").getReturnType()).isEqualTo(record);
        for (RecordComponent field : record.getRecordComponents()) {
            assertThat(builder.getMethod(field.getName(), field.getType()).getReturnType())
                    .isEqualTo(builder);
        }
    }

    @Test
    void aCopyChangesOnlyWhatIsSet() {
        PvCase given = Shipped.load("published/pv-supermarket-lease.yaml")
                .bind(PvCase.class)
                .input();
        assertThat(given.toBuilder().build()).isEqualTo(given);
        Plant larger = given.plant().toBuilder().yieldKwhKwp(1000).build();
        assertThat(given.toBuilder().plant(larger).build().plant().yieldKwhKwp())
                .isEqualTo(1000);
    }

    @Test
    void aForgottenFieldIsRefusedByName() {
        assertRefused(
                Calculators.PV, PvCase.builder().plant(Plant.builder().build()).build(), "plant.yieldKwhKwp");
        assertRefused(
                Calculators.HYDRO,
                HydroInput.builder().hedge(MarketInputs.Hedge.builder().build()).build(),
                "hedge.years",
                "waterYear");
    }

    private static <I extends Record> void assertRefused(Calculator<I, ?> calculator, I input, String... fields) {
        assertThatThrownBy(() -> Shipped.regelwerk().determine(Case.of(calculator, input)))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll(fields);
    }

    @ParameterizedTest
    @MethodSource("inputRecords")
    void anEmptyBuilderBuildsOrRefuses(Class<?> record) throws ReflectiveOperationException {
        Object builder = record.getMethod("builder").invoke(null);
        try {
            assertThat(builder.getClass().getMethod("build").invoke(builder)).isInstanceOf(record);
        } catch (java.lang.reflect.InvocationTargetException e) {
            assertThat(e).cause().isInstanceOf(Refusal.class);
        }
    }
}
