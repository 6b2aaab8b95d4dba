package pivotlab.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import pivotlab.course.AtomicFiles;
import pivotlab.course.FeedbackLevel;
import pivotlab.grading.SelfCheck;
import pivotlab.grading.SelfChecker;
import pivotlab.lms.gradescope.Autograder;
import pivotlab.lms.gradescope.AutograderSettings;
import pivotlab.lms.gradescope.Results;
import pivotlab.math.Rational;
import pivotlab.syntax.Json;

/** {@code pivotlab autograde}, which {@code run_autograder} calls. */
@Command(
        name = "autograde",
        hidden = true,
        description = "Mark one submission in a folder laid out as Gradescope's, and write results/results.json.",
        footer = "%nExample:  pivotlab autograde /autograder")
final class AutogradeCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The folder with source, submission and submission_metadata.json.")
    Path root = Path.of("");

    @Override
    public Integer call() {
        Autograder autograder = new Autograder(root);
        Autograder.Outcome outcome = autograder.mark();
        Results results;
        if (outcome instanceof Autograder.Marked marked) {
            results = results(marked, autograder.settings());
        } else {
            String reason = ((Autograder.Unmarked) outcome).reason();
            results = new Results(BigDecimal.ZERO, "NOT MARKED. " + reason, List.of());
        }
        AtomicFiles.write(root.resolve("results").resolve("results.json"), Json.indented(results.toNode()));
        return Main.DONE;
    }

    /** Where students may not know their marks, those go in tests that stay hidden until grades are published. */
    private static Results results(Autograder.Marked marked, AutograderSettings settings) {
        SelfChecker checker = marked.checker();
        boolean withheld = checker.level() == FeedbackLevel.FORMAT;
        SelfCheck told = checker.check(marked.submission(), false);
        SelfCheck scored = withheld ? checker.at(FeedbackLevel.HINTS).check(marked.submission(), false) : told;
        CheckReport report = new CheckReport(told, marked.submission(), Screen.PLAIN);
        List<Results.Test> tests = new ArrayList<>();
        if (withheld) {
            told.problems()
                    .forEach(part -> tests.add(new Results.Test(
                            "Problem " + part.number() + ": format",
                            Optional.empty(),
                            part.passes(),
                            report.of(part),
                            false)));
        }

        List<BigDecimal> points =
                scored.problems().stream().map(SelfCheck.Part::points).toList();
        List<Rational> most = settings.scaled(points, points);
        List<Rational> earned = settings.scaled(
                scored.problems().stream()
                        .map(part -> part.score().orElseThrow())
                        .toList(),
                points);
        CheckReport marks = new CheckReport(scored, marked.submission(), Screen.PLAIN);
        for (SelfCheck.Part part : scored.problems()) {
            Results.Score score = new Results.Score(earned.get(part.number() - 1), most.get(part.number() - 1));
            String name =
                    "Problem " + part.number() + (part.standing() == SelfCheck.Standing.REVIEW ? " (to review)" : "");
            tests.add(new Results.Test(name, Optional.of(score), part.passes(), marks.of(part), withheld));
        }

        List<String> opening =
                new ArrayList<>(List.of("Read " + told.file() + " as the answers of " + told.student() + "."));
        if (withheld) {
            opening.add("For this set, you see only whether the sheet is "
                    + "readable and complete until grades are published.");
        }
        opening.addAll(report.notes());
        return new Results(AutograderSettings.total(earned), String.join("\n", opening), tests);
    }
}
