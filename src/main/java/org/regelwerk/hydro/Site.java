package org.regelwerk.hydro;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Figures;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;

/**
 * What is valued: a plant or a cascade.
 *
 * @param path the field of the case that gives it
 * @param stages those that are run, top first: just the whole, unless they are separate or coupled
 * @param whole the site as one plant, which is what takes part in the other markets
 * @param feeds the natural inflows of each stage that is run
 * @param levels the profiles whose levels each of them follows
 */
record Site(
        String path,
        List<Station> stages,
        Station whole,
        Approach approach,
        List<List<Feed>> feeds,
        List<Profiles> levels) {

    static Site ofPlant(String path, Plant plant, Setting setting) {
        Profiles water = setting.profiles().inflowOf(path, plant);
        Station station =
                new StationReader(path, plant).read(setting.rules(), setting.isSimulated(), water.inflowOfFile());
        if (plant.hasOwnInflow() || path.equals("plant")) {
            water.compareWithFile(station);
        }
        return new Site(
                        path,
                        List.of(station),
                        station,
                        Approach.AGGREGATED,
                        List.of(List.of(Feed.of(water, station))),
                        List.of(setting.profiles().levelsOf(path, plant)))
                .withWater(setting);
    }

    static Site ofStages(String path, List<Plant> plants, Approach approach, Setting setting) {
        Problems problems = new Problems();
        List<Station> stages = new ArrayList<>();
        List<Profiles> water = new ArrayList<>();
        List<Profiles> levels = new ArrayList<>();
        boolean inEnergy =
                approach == Approach.AGGREGATED && plants.stream().allMatch(plant -> plant.turbineFlowM3s() == null);
        for (int i = 0; i < plants.size(); i++) {
            StationReader reader = new StationReader(path + "." + i, plants.get(i));
            water.add(setting.profiles().inflowOf(path + "." + i, plants.get(i)));
            levels.add(setting.profiles().levelsOf(path + "." + i, plants.get(i)));
            Figure fallback = plants.get(i).hasOwnInflow() || plants.size() == 1
                    ? water.get(i).inflowOfFile()
                    : i > 0 ? Figure.ZERO : null;
            problems.attempt(() -> reader.read(setting.rules(), setting.isSimulated(), fallback))
                    .ifPresent(stages::add);
            if (plants.size() > 1 && !inEnergy && plants.get(i).turbineFlowM3s() == null) {
                problems.error(path + "." + i + ".turbineFlowM3s", Text.key("hydro.valueMissingEach"));
            }
        }
        problems.refuseIfAny();
        if (inEnergy && plants.size() > 1) {
            setting.context().warn("STAGES_WITHOUT_FLOWS", Text.key("hydro.noStageTurbine"));
        }
        Station whole = stages.size() == 1 ? stages.get(0) : aggregate(stages);
        List<Feed> feeds = new ArrayList<>();
        for (int i = 0; i < stages.size(); i++) {
            Station stage = stages.get(i);
            if (plants.get(i).hasOwnInflow()) {
                water.get(i).compareWithFile(stage);
            }
            feeds.add(
                    approach == Approach.AGGREGATED
                            ? new Feed(water.get(i), stage.inflowGwh().times(reach(stages, i)), Feed.catchmentOf(whole))
                            : Feed.of(water.get(i), stage));
        }
        if (approach != Approach.AGGREGATED) {
            return new Site(
                            path,
                            stages,
                            whole,
                            approach,
                            feeds.stream().map(List::of).toList(),
                            levels)
                    .withWater(setting);
        }
        List<Feed> all =
                plants.stream().anyMatch(Plant::hasOwnInflow) ? feeds : List.of(Feed.of(setting.profiles(), whole));
        return new Site(path, List.of(whole), whole, approach, List.of(all), List.of(setting.profiles()))
                .withWater(setting);
    }

    /** The monthly shares that spread its inflows. */
    List<Figure> shares() {
        Map<List<Object>, List<Figure>> shares = new LinkedHashMap<>();
        feeds.stream()
                .flatMap(List::stream)
                .filter(feed -> feed.gwh().signum() > 0)
                .forEach(feed -> shares.computeIfAbsent(
                        List.of(feed.profiles(), feed.catchment()),
                        key -> feed.profiles().shares(feed.catchment())));
        return shares.values().stream().flatMap(List::stream).toList();
    }

    /** Each set of month-end levels that one of its reservoirs follows. */
    List<List<Figure>> referenceLevels() {
        return IntStream.range(0, stages.size())
                .filter(stage -> stages.get(stage).type().stores())
                .mapToObj(levels::get)
                .distinct()
                .map(Profiles::referenceLevels)
                .toList();
    }

    private Site withWater(Setting setting) {
        if (setting.isSimulated()
                && whole.inflowGwh().signum() == 0
                && !whole.type().pumps()) {
            throw Refusal.of(
                    path + (path.startsWith("stages") ? ".0" : "") + ".inflowGwh",
                    Text.key("hydro.withoutInflowProduces", whole.type()));
        }
        return this;
    }

    /** For each stage, what its water yields in it and all stages below, over what it yields in the stage alone. */
    double[] reach() {
        return IntStream.range(0, stages.size())
                .mapToDouble(i -> reach(stages, i).doubleValue())
                .toArray();
    }

    private static Figure reach(List<Station> stages, int stage) {
        Figure own = stages.get(stage).gwhPerMioM3();
        if (own == null) {
            return Figure.ONE;
        }
        return Figures.sum(stages.stream()
                        .skip(stage)
                        .map(below -> requireNonNull(below.gwhPerMioM3()))
                        .toList())
                .dividedBy(own);
    }

    private static Station aggregate(List<Station> stages) {
        Figure pump = Figures.sum(stages.stream().map(Station::pumpMw).toList()).named(Station.PUMP, Unit.MW);
        List<Figure> lifted = stages.stream()
                .filter(stage -> stage.type().pumps())
                .map(stage -> stage.pumpMw().times(requireNonNull(stage.cycleEfficiencyPct())))
                .toList();
        return new Station(
                null,
                type(stages),
                Figures.sum(stages.stream().map(Station::turbineMw).toList()).named(Station.TURBINE, Unit.MW),
                pump,
                allTheWayDown(stages, Station::storageGwh, Station.STORAGE),
                allTheWayDown(stages, Station::inflowGwh, Station.INFLOW),
                allTheWayDown(stages, Station::averageInflowGwh, Station.AVERAGE_INFLOW),
                lifted.isEmpty() ? null : Figures.sum(lifted).dividedBy(pump).named(Station.EFFICIENCY, Unit.PERCENT),
                null);
    }

    private static Figure allTheWayDown(List<Station> stages, Function<Station, Figure> energy, Text label) {
        return Figures.sum(IntStream.range(0, stages.size())
                        .mapToObj(i -> energy.apply(stages.get(i)).times(reach(stages, i)))
                        .toList())
                .named(label, Unit.GWH);
    }

    private static PlantType type(List<Station> stages) {
        Set<PlantType> types = stages.stream().map(Station::type).collect(Collectors.toSet());
        if (types.size() == 1) {
            return stages.get(0).type();
        }
        return types.stream().anyMatch(PlantType::pumps) ? PlantType.PUMPED_STORAGE : PlantType.STORAGE;
    }
}
