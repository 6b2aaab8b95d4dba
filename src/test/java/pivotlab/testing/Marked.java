package pivotlab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import pivotlab.course.Spec;
import pivotlab.exercise.Assessment;
import pivotlab.exercise.Finding;
import pivotlab.exercise.Mistake;
import pivotlab.exercise.ModelEntry;
import pivotlab.exercise.Problem;
import pivotlab.exercise.Weights;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.NodeReader;
import pivotlab.syntax.Sheet;

/** A sheet marked against a {@code given} spec, through the real parser and grader. */
public record Marked(Assessment assessment) {
    public static Problem problem(String spec) {
        return ((Spec.Given)
                        Spec.read("spec", NodeReader.yaml("spec.yml", spec)).source())
                .problem();
    }

    public static Marked of(String spec, String answers) {
        return of(problem(spec), answers, Decimals.USUAL);
    }

    public static Marked of(Problem problem, String answers, Decimals decimals) {
        return new Marked(
                Assessment.of(problem, Sheet.parse("[1]\n" + answers).sections().get(1), Weights.USUAL, decimals));
    }

    /** Entries as they stand on a sheet. */
    public static String sheet(List<ModelEntry> entries) {
        return entries.stream()
                .map(entry -> entry.key() + ":" + (entry.text().contains("\n") ? "\n" : " ") + entry.text() + "\n")
                .collect(Collectors.joining());
    }

    public Assessment.Verdict verdict() {
        return assessment.verdict();
    }

    public double share() {
        return assessment.share().toDouble();
    }

    public List<Finding> findings(Finding.Verdict verdict) {
        return assessment.findings().stream()
                .filter(finding -> finding.verdict() == verdict)
                .toList();
    }

    public List<String> codes() {
        return assessment.findings().stream()
                .flatMap(finding -> finding.mistake().stream())
                .map(Mistake::code)
                .toList();
    }

    public Marked earnsFullMarks() {
        assertThat(verdict()).as(this::summary).isEqualTo(Assessment.Verdict.CORRECT);
        assertThat(findings(Finding.Verdict.WRONG)).isEmpty();
        return this;
    }

    /** Exactly one entry is wrong, with this code, and exactly this share remains. */
    public Marked losesOnceFor(String code, String share) {
        return hasOneWrong(code).earns(share);
    }

    /** The share is a fraction, such as {@code 13/20}. */
    public Marked earns(String share) {
        assertThat(assessment.share()).as(this::summary).isEqualTo(Given.number(share));
        return this;
    }

    /** The share, and each finding that is not "correct". */
    public String summary() {
        return assessment.share() + " " + verdict()
                + assessment.findings().stream()
                        .filter(finding -> finding.verdict() != Finding.Verdict.CORRECT)
                        .map(finding -> " | " + finding.key() + " " + finding.verdict()
                                + finding.mistake()
                                        .map(mistake -> " " + mistake.code())
                                        .orElse("") + ": " + finding.message())
                        .collect(Collectors.joining());
    }

    public Marked hasOneWrong(String code) {
        assertThat(findings(Finding.Verdict.WRONG))
                .as(this::summary)
                .singleElement()
                .satisfies(finding -> assertThat(finding.mistake()).contains(new Mistake(code)));
        assertThat(findings(Finding.Verdict.UNREADABLE)).isEmpty();
        return this;
    }

    /** These entries, and no others, follow through. */
    public Marked carries(String... keys) {
        assertThat(findings(Finding.Verdict.FOLLOW_THROUGH))
                .as(this::summary)
                .extracting(Finding::key)
                .containsExactly(keys);
        return this;
    }

    /** Some finding that is not "correct" says this. */
    public Marked says(String words) {
        assertThat(assessment.findings())
                .as(this::summary)
                .anyMatch(finding -> finding.verdict() != Finding.Verdict.CORRECT
                        && finding.message().contains(words));
        return this;
    }

    public Marked goesToReview() {
        assertThat(verdict()).as(this::summary).isEqualTo(Assessment.Verdict.REVIEW);
        return this;
    }
}
