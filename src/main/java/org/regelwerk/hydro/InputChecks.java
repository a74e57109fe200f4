package org.regelwerk.hydro;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Context;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.Typed;
import org.regelwerk.input.series.SwissYear;

/** The faults of a case that lie between its fields. */
final class InputChecks {
    private static final Pattern WATER_YEAR =
            Pattern.compile("((?:19|20|21)\\d\\d)(?:\\.0+| ?[/–-] ?(\\d\\d|\\d{4}))?");
    private static final int CENTURY = 100;
    private static final int QUARTERS = 4;

    private final HydroInput input;
    private final Problems problems = new Problems();

    private InputChecks(HydroInput input) {
        this.input = input;
    }

    /** Refuses a case with all such faults, and warns of fields that its method does not read. */
    static SwissYear waterYearOf(HydroInput input, Context context) {
        InputChecks checks = new InputChecks(input);
        Optional<SwissYear> year = checks.problems.attempt(() -> waterYear("waterYear", input.waterYear()));
        checks.plants();
        checks.method();
        checks.markets();
        year.ifPresent(checks::reserve);
        checks.problems.refuseIfAny();
        checks.unread(context);
        return year.orElseThrow();
    }

    static SwissYear waterYear(String field, String typed) {
        Matcher found = WATER_YEAR.matcher(Typed.strip(typed));
        if (found.matches()) {
            int year = Integer.parseInt(found.group(1));
            int next = found.group(2) == null ? year + 1 : Integer.parseInt(found.group(2));
            if (next == year + 1 || next == (year + 1) % CENTURY) {
                return SwissYear.from(YearMonth.of(year, Month.OCTOBER));
            }
        }
        throw Refusal.of(field, Text.key("hydro.notWaterYear", Typed.quote(typed)));
    }

    private void plants() {
        exactlyOne("plant", input.plant(), "stages", input.stages());
        notBoth("before", input.before(), "stagesBefore", input.stagesBefore());
        notBoth("inflowSharePct", input.inflowSharePct(), "inflow", input.inflow());
        notBoth("fillPct", input.fillPct(), "fill", input.fill());
        input.everyPlant().forEach((path, plant) -> {
            notBoth(path + ".inflowSharePct", plant.inflowSharePct(), path + ".inflow", plant.inflow());
            notBoth(path + ".fillPct", plant.fillPct(), path + ".fill", plant.fill());
            if (plant.hasOwnLevels() && path.startsWith("stages") && input.approach() == Approach.AGGREGATED) {
                problems.error(
                        path + (plant.fill() == null ? ".fillPct" : ".fill"), Text.key("hydro.aggregatedMakesOne"));
            }
        });
        notEmpty("stages", input.stages());
        notEmpty("stagesBefore", input.stagesBefore());
        if ((input.stages() != null || input.stagesBefore() != null) && input.approach() == null) {
            problems.error("approach", Text.key("hydro.cascadeNeedsApproach"));
        }
    }

    private void method() {
        DispatchMethod method = input.methodOrDefault();
        if (input.approach() == Approach.COUPLED && method != DispatchMethod.OPTIMAL) {
            problems.error("method", Text.key("hydro.coupledCascadeAlways"));
        }
        if (method == DispatchMethod.SCHEDULE) {
            needs("schedule", input.schedule(), "method: SCHEDULE");
            if (input.before() != null || input.stagesBefore() != null || input.approach() == Approach.SEPARATE) {
                problems.error("method", Text.key("hydro.realScheduleOne"));
            }
        } else if (method == DispatchMethod.ROLLING) {
            List<List<BigDecimal>> forwards = input.forwardQuartersEurMwh();
            needs("forwardQuartersEurMwh", forwards, "method: ROLLING");
            if (forwards != null && !forwards.stream().map(List::size).toList().equals(List.of(4, 3, 2, 1))) {
                problems.error(
                        "forwardQuartersEurMwh",
                        Text.key(
                                "hydro.listsPricesThey",
                                forwards.stream().map(List::size).toList()));
            }
        }
    }

    private void markets() {
        MarketInputs.Hedge hedge = input.hedge();
        if (hedge != null && (hedge.years() > 0 || hedge.quotes() != null)) {
            exactlyOne(
                    "hedge.tradingYearPricesEurMwh", hedge.tradingYearPricesEurMwh(), "hedge.quotes", hedge.quotes());
        }
        if (input.ancillary() != null) {
            input.ancillary()
                    .forEach((product, given) -> ancillary("ancillary." + product.name() + ".", product, given));
        }
        MarketInputs.Guarantees guarantees = input.guarantees();
        if (guarantees != null) {
            boolean swiss = guarantees.swissOffers() != null;
            List<BigDecimal> prices = guarantees.pricesEurMwh();
            notBoth("guarantees.priceEurMwh", guarantees.priceEurMwh(), "guarantees.pricesEurMwh", prices);
            if (prices != null && prices.size() != QUARTERS && prices.size() != SwissYear.MONTHS) {
                problems.error("guarantees.priceEurMwh", Text.key("hydro.listPricesGive", prices.size()));
            }
            exactlyOne(
                    "guarantees.priceEurMwh",
                    prices == null ? guarantees.priceEurMwh() : prices,
                    swiss || guarantees.europeanOffers() == null
                            ? "guarantees.swissOffers"
                            : "guarantees.europeanOffers",
                    swiss ? guarantees.swissOffers() : guarantees.europeanOffers());
            notEmpty("guarantees.swissOffers", guarantees.swissOffers());
            notEmpty("guarantees.europeanOffers", guarantees.europeanOffers());
            if (swiss) {
                needs("chfPerEur", input.chfPerEur(), "guarantees.swissOffers");
            }
        }
        if (input.premium() != null) {
            needs("chfPerEur", input.chfPerEur(), "premium");
            BigDecimal whole = input.premium().capacityMw();
            input.plantsByPath()
                    .forEach((path, plant) ->
                            notBoth("premium.capacityMw", whole, path + ".capacityMw", plant.capacityMw()));
        }
    }

    private void ancillary(String path, AncillaryProduct product, MarketInputs.Ancillary given) {
        notBoth(path + "activationMarginEur", given.activationMarginEur(), path + "activations", given.activations());
        exactlyOne(path + "capacityPaymentEur", given.capacityPaymentEur(), path + "tenders", given.tenders());
        if (input.methodOrDefault() != DispatchMethod.SCHEDULE) {
            exactlyOne(path + "capacityMw", given.capacityMw(), path + "tenders", given.tenders());
        } else if (given.tenders() != null) {
            problems.error(path + "tenders", Text.key("hydro.tenderResultsNational"));
        }
        if (product == AncillaryProduct.PRL && given.activations() != null) {
            problems.error(path + "activations", Text.key("hydro.primaryControlPaid"));
        }
    }

    private void reserve(SwissYear year) {
        MarketInputs.Reserve reserve = input.reserve();
        if (reserve == null || (reserve.holdFrom() == null && reserve.holdUntil() == null)) {
            return;
        }
        LocalDate from = reserve.holdFrom();
        LocalDate until = reserve.holdUntil();
        needs("reserve.holdFrom", from, "reserve.holdUntil");
        needs("reserve.holdUntil", until, "reserve.holdFrom");
        if (from != null
                && until != null
                && (year.dayOf(from) < 0 || from.isAfter(until) || year.dayOf(until) >= year.days())) {
            problems.error("reserve.holdFrom", Text.key("hydro.notPeriodWithin", from, until, year.text()));
        }
    }

    private void unread(Context context) {
        DispatchMethod method = input.methodOrDefault();
        List<String> unread = new ArrayList<>();
        if (input.schedule() != null && method != DispatchMethod.SCHEDULE) {
            unread.add("schedule");
        }
        if (input.forwardQuartersEurMwh() != null && method != DispatchMethod.ROLLING) {
            unread.add("forwardQuartersEurMwh");
        }
        if (!unread.isEmpty()) {
            context.warn("UNUSED_INPUT", Text.key("hydro.methodDoesNot", method.name(), unread));
        }
    }

    private void needs(String field, @Nullable Object value, String reason) {
        if (value == null) {
            problems.error(field, Text.key("hydro.valueMissingNeeds", reason));
        }
    }

    private void notEmpty(String field, @Nullable List<?> list) {
        if (list != null && list.isEmpty()) {
            problems.error(field, Text.key("hydro.listEmptyGive"));
        }
    }

    private void notBoth(String field, @Nullable Object value, String other, @Nullable Object otherValue) {
        if (value != null && otherValue != null) {
            problems.error(field, both(other));
        }
    }

    private void exactlyOne(String field, @Nullable Object value, String other, @Nullable Object otherValue) {
        notBoth(field, value, other, otherValue);
        if (value == null && otherValue == null) {
            problems.error(field, neither(other));
        }
    }

    static Text both(String other) {
        return Text.key("hydro.givenTooKeep", other);
    }

    static Text neither(String other) {
        return Text.key("hydro.valueMissingGive", other);
    }
}
