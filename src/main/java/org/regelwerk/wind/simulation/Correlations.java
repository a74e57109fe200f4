package org.regelwerk.wind.simulation;

import java.util.Optional;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.regelwerk.core.Text;

/**
 * The correlations of the main investment and the operating costs of the first and the second decade, in that order.
 *
 * @param investment that of each decade with the main investment
 */
public record Correlations(double decades, double investment) {

    /** The lower Cholesky factor, or empty if the matrix is not positive definite. */
    public Optional<RealMatrix> root() {
        double[][] matrix = {{1, investment, investment}, {investment, 1, decades}, {investment, decades, 1}};
        try {
            return Optional.of(new CholeskyDecomposition(MatrixUtils.createRealMatrix(matrix)).getL());
        } catch (MathIllegalArgumentException notPositiveDefinite) {
            return Optional.empty();
        }
    }

    public Text whyImpossible() {
        return Text.key("wind.correlationBetweenDecades", decades, investment, 2 * investment * investment - 1);
    }
}
