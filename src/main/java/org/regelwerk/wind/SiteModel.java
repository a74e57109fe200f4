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
            throw Refusal.of(
                    "siteQuality.file",
                    Text.of(
                            "an observed distribution needs a file of site qualities.",
                            "eine beobachtete Verteilung braucht eine Datei mit Standortgüten."));
        }
        SiteModel model = file == null ? lognormal(given, values) : observed(given, file, context);
        Figure min = model.description().minPct();
        Figure max = model.description().maxPct();
        if (min != null && max != null && min.isAbove(max)) {
            throw Refusal.of(
                    given.minPct() == null ? "siteQuality.maxPct" : "siteQuality.minPct",
                    Text.of(
                            "the lowest site quality ({0} %) is above the highest ({1} %).",
                            "die niedrigste Standortgüte ({0} %) liegt über der höchsten ({1} %).", min, max));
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
                    Text.of(
                            "{0}: rows without a site quality were passed over: {1}. The distribution rests on the other {2}.",
                            "{0}: Zeilen ohne Standortgüte wurden übergangen: {1}. Die Verteilung beruht auf den übrigen {2}.",
                            data.name(),
                            sites.blankRows(),
                            sites.count()));
        }
        if (given.distribution() == Shape.LOGNORMAL || given.meanPct() != null || given.sdPct() != null) {
            context.warn(
                    "LOGNORMAL_NOT_USED",
                    Text.of(
                            "The site qualities come from {0}, so the lognormal distribution that the case also describes is not used.",
                            "Die Standortgüten stammen aus {0}; die im Fall zudem beschriebene Lognormalverteilung bleibt unbenutzt.",
                            data.name()));
        }
        Figure mean = Figure.computed(
                sites.mean(),
                Text.of("Mean site quality", "Mittlere Standortgüte"),
                Unit.PERCENT,
                Text.of(
                        "the mean of the {0} sites in {1}",
                        "das Mittel der {0} Standorte in {1}", sites.count(), data.name()));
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
