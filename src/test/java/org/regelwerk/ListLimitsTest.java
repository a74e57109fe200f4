package org.regelwerk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.regelwerk.core.Determination;
import org.regelwerk.core.Language;
import org.regelwerk.core.Refusal;
import org.regelwerk.input.Case;
import org.regelwerk.report.Format;
import org.regelwerk.testing.Programs;
import org.regelwerk.testing.Ran;
import org.regelwerk.testing.Shipped;

/** Each list at its limit runs in every format, in the heap that the manual names. One entry more is refused. */
class ListLimitsTest {
    private static final String COSTS =
            "{operatingChf: 4400000, procurementChf: 800000, leviesChf: 5600000, directTaxesChf: 600000, depreciationChf: 3600000, residualAssetValueChf: 120000000, netWorkingCapitalChf: 2000000}";
    private static final String STAGE =
            "{type: STORAGE, turbineMw: 54, turbineFlowM3s: 25, storageMioM3: 2#, inflowMioM3: 20}";

    enum LongList {
        REPLACEMENTS("contribution-large-2020", "replacements", 2000, "{year: 30, amountChf: 1#, lifeYears: 30}"),
        APPLICANTS(
                "market-premium-2023",
                "applicants",
                500,
                "{name: A#, plants: [" + plant("a#") + "," + plant("b#") + "," + plant("c#") + "]}"),
        PLANTS("market-premium-2023", "applicants.0.plants", 1498, plant("p#")),
        STAGES("hydro-cascade-synthetic", "stages", 30, STAGE),
        COUPLED("hydro-cascade-synthetic", "stages", 8, STAGE),
        PEERS("wacc-derived-synthetic", "observations.0.peers", 5000, "{name: P#, group: HYDRO, unleveredBeta: 0.55}"),
        PARTS("sliding-premium-storage-2026", "costs.parts", 500, "{part: DAM, investmentChf: 10000#}"),
        SITES("wind-refinanced", "siteQualityPct", 500, "80.#1"),
        CEILINGS("wind-auction-target", "ceilingsCtKwh", 500, "7.#1"),
        OFFERS("hydro-cascade-synthetic", "guarantees.swissOffers", 500, "{chfMwh: 4, mwh: 1#}"),
        CURVES("hydro-trading-synthetic", "showCurves", 60, "@"),
        QUOTE_DAYS("hydro-trading-synthetic", "quoteDays", 2000, "{date: ~, base: {Cal-2027: 80, Cal-2028: 81}}"),
        FORECASTS("hydro-trading-synthetic", "curves", 500, "{date: ~, prices: data/synthetic-prices-2025-26.csv}");

        private final String example;
        private final String path;
        private final int most;
        private final String entry;

        LongList(String example, String path, int most, String entry) {
            this.example = example;
            this.path = path;
            this.most = most;
            this.entry = entry;
        }

        private static String plant(String name) {
            return "{name: " + name
                    + ", capacityMw: 120, productionGwh: 400, sharePct: 50, marketRevenueChf: 19000000, costs: " + COSTS
                    + "}";
        }

        /** Weekdays from the start of the water year. */
        private static String curveDay(int index) {
            return LocalDate.of(2025, 10, 6)
                    .plusWeeks(index / 5)
                    .plusDays(index % 5)
                    .toString();
        }

        /** # stands for the index, @ for a day with a curve, and ~ for any day. */
        private String entry(int index) {
            return entry.replace("#", Integer.toString(index))
                    .replace("@", curveDay(index))
                    .replace("~", LocalDate.of(2026, 9, 1).minusDays(index).toString());
        }

        Case with(int entries) {
            Case given = Case.read(Shipped.ROOT.resolve("cases/examples/" + example + ".yaml"))
                    .set(
                            path,
                            IntStream.range(0, entries)
                                    .mapToObj(this::entry)
                                    .collect(Collectors.joining(", ", "[", "]")));
            return switch (this) {
                case COUPLED -> given.set("approach", "COUPLED");
                case QUOTE_DAYS -> given.set("quotes", "").set("hedge", "");
                default -> given;
            };
        }
    }

    @ParameterizedTest
    @EnumSource
    void oneMoreIsRefusedWithTheFieldAndTheLimit(LongList list) {
        assertThatThrownBy(() -> Shipped.regelwerk().determine(list.with(list.most + 1)))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll(
                        list.path.replaceAll(".*\\.", ""),
                        "limit",
                        list == LongList.PLANTS ? "1500" : Integer.toString(list.most));
    }

    @Tag("slow")
    @ParameterizedTest
    @EnumSource
    void theLimitFitsTheHeap(LongList list) throws Exception {
        Ran ran = Programs.run(
                Shipped.ROOT,
                Map.of(),
                Programs.java(List.of("-Xmx512m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"), AtLimit.class, list));
        assertThat(ran.status()).as(ran.err()).isZero();
        assertThat(ran.out())
                .contains(Stream.of(Format.values()).map(Format::name).toList());
    }

    /** Prints the processor seconds of the determination and of each format. */
    static final class AtLimit {
        private AtLimit() {}

        public static void main(String[] arguments) {
            LongList list = LongList.valueOf(arguments[0]);
            Determination<?> result = Shipped.regelwerk().determine(list.with(list.most));
            long before = seconds();
            System.out.print(list + " " + before);
            for (Format format : Format.values()) {
                format.write(result, Language.EN);
                System.out.print(", " + format + " " + (seconds() - before));
                before = seconds();
            }
        }

        private static long seconds() {
            return ProcessHandle.current()
                    .info()
                    .totalCpuDuration()
                    .orElseThrow()
                    .toSeconds();
        }
    }
}
