package org.regelwerk.pv;

import java.util.AbstractList;
import java.util.RandomAccess;
import org.regelwerk.core.Figure;
import org.regelwerk.pv.accounts.Series;

/** One figure for each year of operation. */
public final class Yearly extends AbstractList<Figure> implements RandomAccess {
    private final Series series;

    Yearly(Series series) {
        this.series = series;
    }

    @Override
    public Figure get(int index) {
        return series.get(index);
    }

    @Override
    public int size() {
        return series.size();
    }

    Figure sum() {
        return series.sum();
    }
}
