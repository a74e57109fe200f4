package org.regelwerk.hydro;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.regelwerk.core.Context;
import org.regelwerk.core.Figure;
import org.regelwerk.core.FileRef;
import org.regelwerk.core.Place;
import org.regelwerk.core.Problem;
import org.regelwerk.core.Problems;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.input.series.PriceFiles;
import org.regelwerk.input.series.Steps;
import org.regelwerk.input.series.SwissYear;

/** The optimum of a {@code hydro-revenue} case in one water year after another, on a price curve that another case names. */
public final class CurveYears {
    private final Context context;
    private final String path;
    private final List<FileRef> files;
    private final SwissYear first;

    private final Problems ofFiles = new Problems();
    private int covered;

    private CurveYears(Context context, String path, List<FileRef> files, SwissYear first) {
        this.context = context;
        this.path = path;
        this.files = files;
        this.first = first;
    }

    /**
     * The results of each whole water year that the files cover, up to so many.
     *
     * @param path that of the group with the fields {@code hydroCase}, {@code prices} and {@code firstWaterYear}
     */
    public static List<HydroResult> of(
            Context context, String path, FileRef hydroCase, List<FileRef> files, String firstWaterYear, int most) {
        CurveYears curve =
                new CurveYears(context, path, files, InputChecks.waterYear(path + ".firstWaterYear", firstWaterYear));
        List<HydroResult> years = new ArrayList<>();
        do {
            years.add(curve.year(hydroCase, curve.first.month(0).getYear() + years.size()));
        } while (years.size() < Math.min(most, curve.covered));
        return years;
    }

    private HydroResult year(FileRef hydroCase, int year) {
        String names = files.stream()
                .map(file -> "'" + file.path().replace("'", "''") + "'")
                .collect(Collectors.joining(", ", "[", "]"));
        try {
            return context.determine(
                    path + ".hydroCase",
                    hydroCase,
                    new HydroCalculator(this::prices),
                    Map.of(
                            "method",
                            DispatchMethod.OPTIMAL.name(),
                            "waterYear",
                            Integer.toString(year),
                            "prices",
                            names));
        } catch (Refusal refusal) {
            ofFiles.refuseIfAny();
            throw new Refusal(refusal.problems().stream()
                            .map(problem -> Problem.error(
                                    Place.field(path + ".hydroCase"),
                                    Text.key("hydro.waterYearOctober", Integer.toString(year), problem.text())))
                            .toList())
                    .causedBy(refusal);
        }
    }

    /** The files are read with the hydro case's column and exchange rate, but their faults are those of the case that names them. */
    private Steps prices(HydroInput input, SwissYear year) {
        String field = path + ".prices";
        List<Figure> rate = Setting.rate(input).stream().toList();
        try {
            if (covered == 0) {
                covered = PriceFiles.wholeYears(context, field, files, input.priceColumn(), first, rate);
            }
            return PriceFiles.read(context, field, files, input.priceColumn(), year, rate);
        } catch (Refusal refusal) {
            refusal.problems().forEach(ofFiles::add);
            throw refusal;
        }
    }
}
