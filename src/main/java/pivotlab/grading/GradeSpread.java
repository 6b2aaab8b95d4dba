package pivotlab.grading;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * How a class's grades lie, in percent. Missing and excused students are left out.
 *
 * @param provisional how many of the grades are still in review
 */
public record GradeSpread(
        int students, int provisional, double mean, double median, double deviation, List<Band> bands) {
    private static final int BANDS = 10;
    private static final int WIDTH = 100 / BANDS;

    /** The grades from {@code low} up to but not including {@code high}; the last band includes 100. */
    public record Band(int low, int high, int settled, int provisional) {}

    /** Absent if nobody has a grade. */
    public static Optional<GradeSpread> of(ClassResult result) {
        DescriptiveStatistics percents = new DescriptiveStatistics();
        int[] settled = new int[BANDS];
        int[] provisional = new int[BANDS];
        for (ClassResult.Row row : result.rows()) {
            if (row.hasGrade()) {
                BigDecimal percent =
                        row.grade().value().movePointRight(2).divide(row.grade().outOf(), MathContext.DECIMAL64);
                percents.addValue(percent.doubleValue());
                int[] counts = row.status() == ClassResult.Status.REVIEW ? provisional : settled;
                counts[Math.min(BANDS - 1, percent.intValue() / WIDTH)]++;
            }
        }
        if (percents.getN() == 0) {
            return Optional.empty();
        }
        List<Band> bands = IntStream.range(0, BANDS)
                .mapToObj(i -> new Band(i * WIDTH, (i + 1) * WIDTH, settled[i], provisional[i]))
                .toList();
        return Optional.of(new GradeSpread(
                (int) percents.getN(),
                Arrays.stream(provisional).sum(),
                percents.getMean(),
                percents.getPercentile(50),
                percents.getStandardDeviation(),
                bands));
    }
}
