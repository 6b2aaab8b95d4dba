package pivotlab.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pivotlab.exercise.Finding;
import pivotlab.grading.GradesCsv;
import pivotlab.grading.ProblemResult;
import pivotlab.grading.SheetResult;
import pivotlab.syntax.Node;

/** What {@code check} prints: where and which mistake, but no right value. */
final class CheckReport {
    private CheckReport() {}

    static String of(SheetResult sheet) {
        List<String> lines = new ArrayList<>();
        Set<String> saidOfSheet = new HashSet<>();
        sheet.notes().forEach(note -> lines.add(place(sheet, note.line()) + "note: " + note.message()));
        for (ProblemResult problem : sheet.problems()) {
            lines.add("Problem " + problem.number() + ": " + Node.spelling(problem.verdict()) + ", "
                    + outOf(problem.score(), problem.points()));
            for (Finding finding : problem.findings()) {
                // What is amiss with the whole file is said once, not under every problem.
                boolean repeated = finding.key().equals("sheet") && !saidOfSheet.add(finding.message());
                if (finding.verdict() != Finding.Verdict.CORRECT && !repeated) {
                    String code = finding.mistake()
                            .map(mistake -> " [" + mistake.code() + "]")
                            .orElse("");
                    lines.add("  " + place(sheet, finding.line()) + finding.key() + ": "
                            + Node.spelling(finding.verdict()) + code);
                    lines.add("    " + finding.message());
                }
            }
            problem.notes().forEach(note -> lines.add("  " + place(sheet, note.line()) + "note: " + note.message()));
        }
        lines.add(sheet.file() + ": " + outOf(sheet.score(), sheet.points()) + (sheet.needsReview() ? " so far." : "")
                + (sheet.hasUnreadable() ? " Mend what is unreadable, or a person will have to mark it." : ""));
        return String.join(System.lineSeparator(), lines);
    }

    private static String place(SheetResult sheet, int line) {
        return sheet.file() + (line > 0 ? ":" + line : "") + ": ";
    }

    private static String outOf(BigDecimal score, BigDecimal points) {
        return GradesCsv.number(score) + " of " + GradesCsv.number(points);
    }
}
