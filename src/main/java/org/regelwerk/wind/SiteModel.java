package org.regelwerk.wind;

import org.jspecify.annotations.Nullable;
import org.regelwerk.core.Context;
import org.regelwerk.core.Figure;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.input.series.SeriesFile;
import org.regelwerk.wind.AuctionResult.Qualities;
import org.regelwerk.wind.SiteDistribution.Shape;
import org.regelwerk.wind.files.ObservedSites;
import org.regelwerk.wind.simulation.SiteSampler;

/** The distribution of site quality that a case asks for, as a description and ready to draw from. */
record SiteModel(Qualities description, SiteSampler sampler, double lowestPct, double highestPct) {

    static SiteModel of(SiteDistribution given, ProjectValues values, Context context) {
        FileRef file = given.file();
        if (file == null && given.distribution() == Shape.OBSERVED) {
            throw Refusal.of("siteQuality.file", Text.key("wind.observedDistributionNeeds"));
        }
        SiteModel model = file == null ? lognormal(given, values) : observed(given, file, context);
        Figure min = model.description().minPct();
        Figure max = model.description().maxPct();
        if (min != null && max != null && min.isAbove(max)) {
            throw Refusal.of(
                    given.minPct() == null ? "siteQuality.maxPct" : "siteQuality.minPct",
                    Text.key("wind.lowestSiteQualityAbove", min, max));
        }
        double least = min == null ? 0 : min.doubleValue();
        double most = max == null ? Double.MAX_VALUE : max.doubleValue();
        return new SiteModel(
                model.description(),
                model.sampler().clipped(least, most),
                Math.min(most, Math.max(least, model.lowestPct())),
                Math.max(least, Math.min(most, model.highestPct())));
    }

    private static SiteModel lognormal(SiteDistribution given, ProjectValues values) {
        Figure mean = orDefault("meanPct", given.meanPct(), values);
        Figure deviation = orDefault("sdPct", given.sdPct(), values);
        return new SiteModel(
                new Qualities(
                        Shape.LOGNORMAL,
                        mean,
                        deviation,
                        orDefault("minPct", given.minPct(), values),
                        orDefault("maxPct", given.maxPct(), values),
                        null),
                SiteSampler.lognormal(mean.doubleValue(), deviation.doubleValue()),
                0,
                Double.MAX_VALUE);
    }

    private static SiteModel observed(SiteDistribution given, FileRef file, Context context) {
        SeriesFile<ObservedSites> data = ObservedSites.read(context, "siteQuality.file", file, given.column());
        ObservedSites sites = data.content();
        if (sites.blankRows() > 0) {
            context.warn(
                    "SITES_WITHOUT_QUALITY",
                    Text.key("wind.rowsWithoutSite", data.name(), sites.blankRows(), sites.count()));
        }
        if (given.distribution() == Shape.LOGNORMAL || given.meanPct() != null || given.sdPct() != null) {
            context.warn("LOGNORMAL_NOT_USED", Text.key("wind.siteQualitiesCome", data.name()));
        }
        Figure mean = Figure.computed(
                sites.mean(),
                Text.key("wind.meanSiteQuality"),
                Unit.PERCENT,
                Text.key("wind.meanSites", sites.count(), data.name()));
        data.doubt(mean, SiteDistribution.class, "meanPct");
        Figure min = given.minPct() == null ? null : Figure.input("siteQuality.minPct", given.minPct());
        Figure max = given.maxPct() == null ? null : Figure.input("siteQuality.maxPct", given.maxPct());
        double[] sorted = sites.qualities();
        return new SiteModel(
                new Qualities(Shape.OBSERVED, mean, null, min, max, sites.count()),
                SiteSampler.observed(sorted),
                sorted[0],
                sorted[sorted.length - 1]);
    }

    /** The assumed row is touched only where the case leaves a value out. */
    private static Figure orDefault(String name, @Nullable Double given, ProjectValues values) {
        return given != null
                ? Figure.input("siteQuality." + name, given)
                : values.decided().cell(values.decided().one(WindTables.SITE_SPREAD, values.survey()), name);
    }
}
