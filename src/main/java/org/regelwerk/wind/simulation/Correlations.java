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
        return Text.of(
                "a correlation of {0} between the decades and of {1} with the main investment cannot hold together: the correlation matrix is not positive definite. The first must be below 1, and above twice the square of the second less 1, which is {2:3}.",
                "eine Korrelation von {0} zwischen den Dekaden und von {1} mit der Hauptinvestition können nicht zugleich gelten: Die Korrelationsmatrix ist nicht positiv definit. Die erste muss unter 1 liegen und über dem doppelten Quadrat der zweiten minus 1, hier {2:3}.",
                decades,
                investment,
                2 * investment * investment - 1);
    }
}
