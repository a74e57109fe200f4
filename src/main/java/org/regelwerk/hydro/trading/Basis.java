package org.regelwerk.hydro.trading;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.regelwerk.hydro.files.Product;

/**
 * Of some products, cut to a window of hours, each that is no linear combination of those before it. Hours that lie in
 * the same products form a block, so the algebra is on a few dozen blocks and not on thousands of hours.
 */
final class Basis {
    /** Eliminating rows of zeros and ones leaves small fractions or rounding, and this lies between them. */
    private static final double ROUNDING = 1e-9;

    private final int from;

    /** For each hour of the window. */
    private final int[] blockOf;

    /** For each block, the positions of the given products that it lies in. Block 0 lies in none. */
    private final List<BitSet> blocks = new ArrayList<>(List.of(new BitSet()));

    private final List<Product> taken = new ArrayList<>();

    /** For each product taken, 1 in each of its blocks. */
    private final List<double[]> rows = new ArrayList<>();

    Basis(Clock clock, List<Product> products, int from, int to) {
        this.from = from;
        this.blockOf = new int[to - from];
        for (int product = 0; product < products.size(); product++) {
            split(clock.hours(products.get(product)), product);
        }
        boolean[] used = new boolean[blocks.size()];
        for (int block : blockOf) {
            used[block] = true;
        }
        List<double[]> reduced = new ArrayList<>();
        List<Integer> pivots = new ArrayList<>();
        for (int product = 0; product < products.size(); product++) {
            double[] row = new double[blocks.size()];
            for (int block = 0; block < row.length; block++) {
                row[block] = used[block] && blocks.get(block).get(product) ? 1 : 0;
            }
            if (addsTo(reduced, pivots, row.clone())) {
                taken.add(products.get(product));
                rows.add(row);
            }
        }
    }

    /** Moves a product's hours out of each block into a new one. */
    private void split(int[] hours, int product) {
        int[] successors = new int[blocks.size()];
        for (int hour : hours) {
            if (hour >= from && hour - from < blockOf.length) {
                int old = blockOf[hour - from];
                if (successors[old] == 0) {
                    BitSet within = (BitSet) blocks.get(old).clone();
                    within.set(product);
                    successors[old] = blocks.size();
                    blocks.add(within);
                }
                blockOf[hour - from] = successors[old];
            }
        }
    }

    /** One step of Gaussian elimination. It keeps what is left of the row, if anything is. */
    private static boolean addsTo(List<double[]> reduced, List<Integer> pivots, double[] row) {
        for (int i = 0; i < reduced.size(); i++) {
            double[] earlier = reduced.get(i);
            double factor = row[pivots.get(i)] / earlier[pivots.get(i)];
            for (int block = 0; factor != 0 && block < row.length; block++) {
                row[block] -= factor * earlier[block];
            }
        }
        int pivot = 0;
        for (int block = 1; block < row.length; block++) {
            pivot = Math.abs(row[block]) > Math.abs(row[pivot]) ? block : pivot;
        }
        return Math.abs(row[pivot]) > ROUNDING && reduced.add(row) && pivots.add(pivot);
    }

    List<Product> taken() {
        return taken;
    }

    /** Whether an hour, counted from the window's start, is in one of the products. */
    boolean covers(int index) {
        return blockOf[index] != 0;
    }

    /** For each product taken, the sum of these values of the window over its hours. */
    double[] sums(double[] values) {
        double[] byBlock = byBlock(values);
        return rows.stream().mapToDouble(row -> weighted(row, row, byBlock)).toArray();
    }

    /** For each hour of the window, the x that is a sum of one amount for each of its products, and gives each product this Σ weight × x. */
    double[] solve(double[] weights, double[] sums) {
        double[] x = new double[blockOf.length];
        if (taken.isEmpty()) {
            return x;
        }
        double[] byBlock = byBlock(weights);
        double[][] system = new double[rows.size()][rows.size()];
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j <= i; j++) {
                system[i][j] = weighted(rows.get(i), rows.get(j), byBlock);
                system[j][i] = system[i][j];
            }
        }
        double[] amounts = new LUDecomposition(new Array2DRowRealMatrix(system, false))
                .getSolver()
                .solve(new ArrayRealVector(sums, false))
                .toArray();
        double[] levels = new double[blocks.size()];
        for (int i = 0; i < amounts.length; i++) {
            for (int block = 0; block < levels.length; block++) {
                levels[block] += amounts[i] * rows.get(i)[block];
            }
        }
        for (int index = 0; index < x.length; index++) {
            x[index] = levels[blockOf[index]];
        }
        return x;
    }

    private double[] byBlock(double[] values) {
        double[] sums = new double[blocks.size()];
        for (int index = 0; index < blockOf.length; index++) {
            sums[blockOf[index]] += values[index];
        }
        return sums;
    }

    private static double weighted(double[] row, double[] other, double[] byBlock) {
        double sum = 0;
        for (int block = 1; block < row.length; block++) {
            sum += row[block] * other[block] * byBlock[block];
        }
        return sum;
    }
}
