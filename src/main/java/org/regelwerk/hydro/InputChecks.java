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

    private final HydroInput input;
    private final Problems problems = new Problems();

    private InputChecks(HydroInput input) {
        this.input = input;
    }

    /** Refuses a case with all such faults, and warns of fields that its method does not read. */
    static SwissYear waterYearOf(HydroInput input, Context context) {
        InputChecks checks = new InputChecks(input);
        Optional<SwissYear> year = checks.problems.attempt(checks::waterYear);
        checks.plants();
        checks.method();
        checks.markets();
        year.ifPresent(checks::reserve);
        checks.problems.refuseIfAny();
        checks.unread(context);
        return year.orElseThrow();
    }

    private SwissYear waterYear() {
        Matcher found = WATER_YEAR.matcher(Typed.strip(input.waterYear()));
        if (found.matches()) {
            int year = Integer.parseInt(found.group(1));
            int next = found.group(2) == null ? year + 1 : Integer.parseInt(found.group(2));
            if (next == year + 1 || next == (year + 1) % CENTURY) {
                return SwissYear.from(YearMonth.of(year, Month.OCTOBER));
            }
        }
        throw Refusal.of(
                "waterYear",
                Text.of(
                        "\"{0}\" is not a water year. Write 2021/22, or 2021, for October 2021 to September 2022.",
                        "\"{0}\" ist kein Wasserjahr. Schreiben Sie 2021/22 oder 2021 für Oktober 2021 bis September 2022.",
                        Typed.quote(input.waterYear())));
    }

    private void plants() {
        exactlyOne("plant", input.plant(), "stages", input.stages());
        notBoth("before", input.before(), "stagesBefore", input.stagesBefore());
        notBoth("inflowSharePct", input.inflowSharePct(), "inflow", input.inflow());
        notBoth("fillPct", input.fillPct(), "fill", input.fill());
        notEmpty("stages", input.stages());
        notEmpty("stagesBefore", input.stagesBefore());
        if ((input.stages() != null || input.stagesBefore() != null) && input.approach() == null) {
            problems.error(
                    "approach",
                    Text.of(
                            "a cascade needs an approach: AGGREGATED, SEPARATE or COUPLED.",
                            "eine Kaskade braucht einen Ansatz: AGGREGATED, SEPARATE oder COUPLED."));
        }
    }

    private void method() {
        DispatchMethod method = input.methodOrDefault();
        if (input.approach() == Approach.COUPLED && method != DispatchMethod.OPTIMAL) {
            problems.error(
                    "method",
                    Text.of(
                            "a coupled cascade is always optimised. Write OPTIMAL, or choose another approach.",
                            "eine gekoppelte Kaskade wird immer optimiert. Schreiben Sie OPTIMAL, oder wählen Sie einen anderen Ansatz."));
        }
        if (method == DispatchMethod.SCHEDULE) {
            needs("schedule", input.schedule(), "method: SCHEDULE");
            if (input.before() != null || input.stagesBefore() != null || input.approach() == Approach.SEPARATE) {
                problems.error(
                        "method",
                        Text.of(
                                "a real schedule is that of one plant as it stands. It values neither an extension nor separate stages.",
                                "ein Einsatzfahrplan gilt für ein Kraftwerk, wie es steht. Er bewertet weder eine Erweiterung noch getrennte Stufen."));
            }
        } else if (method == DispatchMethod.ROLLING) {
            List<List<BigDecimal>> forwards = input.forwardQuartersEurMwh();
            needs("forwardQuartersEurMwh", forwards, "method: ROLLING");
            if (forwards != null && !forwards.stream().map(List::size).toList().equals(List.of(4, 3, 2, 1))) {
                problems.error(
                        "forwardQuartersEurMwh",
                        Text.of(
                                "the lists have {0} prices. They need 4, 3, 2 and 1: one for each quarter that is still to come.",
                                "die Listen haben {0} Preise. Nötig sind 4, 3, 2 und 1: einer für jedes noch kommende Quartal.",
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
            exactlyOne(
                    "guarantees.priceEurMwh",
                    guarantees.priceEurMwh(),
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
            problems.error(
                    path + "tenders",
                    Text.of(
                            "tender results are national totals. With a real schedule, give the plant's own capacityPaymentEur.",
                            "Ausschreibungsergebnisse sind Schweizer Summen. Geben Sie bei einem Einsatzfahrplan capacityPaymentEur des Kraftwerks an."));
        }
        if (product == AncillaryProduct.PRL && given.activations() != null) {
            problems.error(
                    path + "activations",
                    Text.of(
                            "primary control is paid only for being held. Remove the file.",
                            "Primärregelleistung wird nur für die Vorhaltung vergütet. Entfernen Sie die Datei."));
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
            problems.error(
                    "reserve.holdFrom",
                    Text.of(
                            "{0} to {1} is not a period within the water year, which runs from {2}.",
                            "{0} bis {1} ist kein Zeitraum innerhalb des Wasserjahres von {2}.",
                            from,
                            until,
                            year.text()));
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
            context.warn(
                    "UNUSED_INPUT",
                    Text.of(
                            "The method {0} does not read {1}.",
                            "Die Methode {0} liest {1} nicht.", method.name(), unread));
        }
    }

    private void needs(String field, @Nullable Object value, String reason) {
        if (value == null) {
            problems.error(
                    field,
                    Text.of(
                            "the value is missing; \"{0}\" needs it.",
                            "der Wert fehlt; \"{0}\" benötigt ihn.", reason));
        }
    }

    private void notEmpty(String field, @Nullable List<?> list) {
        if (list != null && list.isEmpty()) {
            problems.error(
                    field,
                    Text.of(
                            "the list is empty. Give an entry, or remove it.",
                            "die Liste ist leer. Füllen oder entfernen Sie sie."));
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
        return Text.of(
                "{0} is given too. Keep one of the two.",
                "{0} ist ebenfalls angegeben. Behalten Sie eines von beiden.", other);
    }

    static Text neither(String other) {
        return Text.of("the value is missing. Give it, or {0}.", "der Wert fehlt. Geben Sie ihn oder {0} an.", other);
    }
}
