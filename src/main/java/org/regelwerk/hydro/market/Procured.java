package org.regelwerk.hydro.market;

import java.util.List;
import java.util.Optional;
import org.regelwerk.core.Code;
import org.regelwerk.core.Figure;
import org.regelwerk.core.Refusal;
import org.regelwerk.core.Text;
import org.regelwerk.core.Unit;
import org.regelwerk.hydro.files.TenderResults;
import org.regelwerk.input.series.SeriesFile;
import org.regelwerk.input.series.SwissYear;

/** The mean power of a product of control power that Swissgrid procured in a year, and what it paid for that. */
public record Procured(Figure powerMw, Figure paymentEur) {
    /** The accepted bids of these files. The field is blamed where they do not cover the year. */
    public static Procured of(
            List<SeriesFile<TenderResults>> read,
            Code product,
            SwissYear year,
            Optional<Figure> chfPerEur,
            String field) {
        read.forEach(file -> file.content().doubt(product.name(), year).ifPresent(file::doubt));
        List<TenderResults> files = read.stream().map(SeriesFile::content).toList();
        TenderResults.Award award = TenderResults.over(files, product.name(), year, field);
        Text method = Text.key(
                "hydro.acceptedBids", files.stream().map(TenderResults::file).toList());
        Text cost = Text.key("hydro.nationalCost", product);
        Figure payment = Figure.computed(award.costEur(), cost, Unit.EUR, method);
        if (award.costChf() != 0) {
            Figure rate = chfPerEur.orElseThrow(() -> Refusal.of("chfPerEur", Text.key("hydro.valueMissingTender")));
            payment = payment.plus(
                    Figure.computed(award.costChf(), cost, Unit.CHF, method).dividedBy(rate));
        }
        Text power = Text.key("hydro.nationalMeanPower", product);
        return new Procured(Figure.computed(award.mw(), power, Unit.MW, method), payment);
    }
}
