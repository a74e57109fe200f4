package org.regelwerk.hydro;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Context;
import org.regelwerk.core.Country;
import org.regelwerk.core.DescribedCalculator;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Text;
import org.regelwerk.core.report.Report;
import org.regelwerk.core.table.Topic;
import org.regelwerk.input.series.Steps;
import org.regelwerk.input.series.SwissYear;

/** What a hydro plant could earn in a water year, by the method of Swiss Economics and ETH Zürich (2023). */
public final class HydroCalculator extends DescribedCalculator<HydroInput, HydroResult> {

    private final @Nullable BiFunction<HydroInput, SwissYear, Steps> otherPrices;

    public HydroCalculator() {
        this(null);
    }

    /** One that takes its prices from elsewhere than the case's own files. */
    HydroCalculator(@Nullable BiFunction<HydroInput, SwissYear, Steps> otherPrices) {
        super("hydro-revenue", Text.key("hydro.hydroRevenueSliding"), Country.SWITZERLAND, HydroInput.class);
        this.otherPrices = otherPrices;
    }

    @Override
    public Topic topic() {
        return HydroTables.TOPIC;
    }

    @Override
    public HydroResult determine(HydroInput input, Context context) {
        Setting setting = Setting.of(
                input,
                context,
                year -> otherPrices == null ? Setting.prices(input, context, year) : otherPrices.apply(input, year));
        Problems problems = new Problems();
        Optional<Site> site = site("plant", input.plant(), "stages", input.stages(), setting, problems);
        Optional<Site> earlier =
                site("before", input.before(), "stagesBefore", input.stagesBefore(), setting, problems);
        problems.refuseIfAny();

        Valuation plant = Valuation.of(setting, site.orElseThrow());
        Valuation before = earlier.map(each -> Valuation.of(setting, each)).orElse(null);
        HydroResult.Extension extension = before == null
                ? null
                : new HydroResult.Extension(
                        plant.lines(), before.lines(), plant.lines().minus(before.lines()));
        HydroResult.Premium premium = input.premium() == null
                ? null
                : new SlidingPremium(setting, input.premium(), plant, before)
                        .settle(extension == null ? plant.lines() : extension.difference());
        return new ResultWriter(setting, plant).write(extension, premium);
    }

    private static Optional<Site> site(
            String plantField,
            @Nullable Plant plant,
            String stagesField,
            @Nullable List<Plant> stages,
            Setting setting,
            Problems problems) {
        if (plant != null) {
            return problems.attempt(() -> Site.ofPlant(plantField, plant, setting));
        }
        return stages == null
                ? Optional.empty()
                : problems.attempt(() -> Site.ofStages(
                        stagesField, stages, requireNonNull(setting.input().approach()), setting));
    }

    @Override
    public Report report(HydroInput input, HydroResult results) {
        return new HydroReport(results).report();
    }

    @Override
    public List<String> headline(HydroInput input, HydroResult results) {
        String lines = results.extension() == null ? "" : "extension.difference.";
        List<String> paths = new ArrayList<>();
        if (results.premium() != null) {
            paths.add("premium.paymentChf");
        }
        if (results.netChf() != null) {
            paths.add(lines + "netChf");
        }
        paths.addAll(List.of(lines + "grossEur", lines + "dayAheadEur", lines + "netProductionGwh"));
        return paths;
    }
}
