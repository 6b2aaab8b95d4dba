package pivotlab.grading;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/** The correlation between the marks on one problem and on the others, with its 95% interval by Fisher's z. */
public record Discrimination(double value, double low, double high) {
    /** With fewer, the interval covers nearly everything. */
    public static final int FEWEST_STUDENTS = 8;

    private static final double QUANTILE = new NormalDistribution().inverseCumulativeProbability(0.975);

    /** Absent for too few students, or if either list of marks is the same throughout. */
    static Optional<Discrimination> of(double[] problem, double[] others) {
        if (problem.length < FEWEST_STUDENTS || isConstant(problem) || isConstant(others)) {
            return Optional.empty();
        }
        double value = Math.max(-1, Math.min(1, new PearsonsCorrelation().correlation(problem, others)));
        double z = Math.log((1 + value) / (1 - value)) / 2;
        double margin = QUANTILE / Math.sqrt(problem.length - 3);
        return Optional.of(new Discrimination(value, Math.tanh(z - margin), Math.tanh(z + margin)));
    }

    private static boolean isConstant(double[] marks) {
        return Arrays.stream(marks).distinct().count() == 1;
    }
}
