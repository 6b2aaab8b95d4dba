package pivotlab.cli;

import java.util.Map;
import java.util.Optional;
import pivotlab.exercise.Finding;

/** What to try after a mistake. It depends on the code alone, so it can give no value away. */
final class Advice {
    private static final Map<String, String> BY_CODE = Map.ofEntries(
            Map.entry("arithmetic", "use fractions, and do one operation at a time."),
            Map.entry("sign", "compare your signs with those of the handout, and redo each subtraction."),
            Map.entry("miscopied", "compare it with the handout, number by number."),
            Map.entry("transposed", "look up which way the rows and columns run."),
            Map.entry("swapped", "check which value belongs to which name."),
            Map.entry("missing-sign", "state the sign of every variable; one with none is free."),
            Map.entry("infeasible", "put your point into every constraint, the signs too."),
            Map.entry("not-optimal", "look for a feasible change that improves the objective."),
            Map.entry("conclusion", "write down the test that decides this, and apply it to your own work."),
            Map.entry("unexplained", "go back to the last entry that you are sure of, and work on from there."),
            Map.entry("unsupported", "supply or mend what this rests on first."),
            Map.entry("entering", "ask of each nonbasic variable what raising it would do to the objective."),
            Map.entry("ratio-test", "write out every ratio that takes part in the test, and compare them."),
            Map.entry("rule", "read the pivot rule in the handout again, with how it breaks ties."),
            Map.entry("misnamed-pivot", "compare the basis before and after this step."),
            Map.entry("skipped-step", "write down each pivot, and what it leads to."),
            Map.entry("objective-row", "eliminate the entering variable from the objective too."),
            Map.entry("row-not-updated", "eliminate the entering variable from every row but the pivot row."),
            Map.entry("undivided", "do the division first, and the other rows from its result."),
            Map.entry("stopped-early", "apply the test for stopping to your last step, and go on if it fails."),
            Map.entry("not-a-ray", "move along your direction, and watch each constraint and the objective."),
            Map.entry("other-convention", "read how the handout defines this matrix."),
            Map.entry("stale-column", "bring the entering column up to date with the earlier pivots."),
            Map.entry(
                    "not-complementary",
                    "list the constraints with slack and the nonzero variables; each gives an equation."),
            Map.entry("not-dual-feasible", "put your multipliers into every dual constraint, the signs too."),
            Map.entry("overdrawn", "write out what is left of the matrix before you choose a weight."),
            Map.entry("incomplete", "find what your answer has yet to account for, and go on from there."));

    private Advice() {}

    /** Absent where the finding's own message says what to do. */
    static Optional<String> on(Finding finding) {
        if (finding.verdict() == Finding.Verdict.UNREADABLE) {
            return finding.key().equals("sheet") || finding.message().matches("(?s).*(?:; |\\. |person).*")
                    ? Optional.empty()
                    : Optional.of("write it like the example in the blank sheet.");
        }
        return finding.mistake()
                .map(mistake -> BY_CODE.getOrDefault(mistake.code(), ""))
                .filter(advice -> !advice.isEmpty() && finding.verdict() != Finding.Verdict.FOLLOW_THROUGH);
    }
}
