package pivotlab.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pivotlab.course.FeedbackLevel;
import pivotlab.course.IssuedProblem;
import pivotlab.course.IssuedSet;
import pivotlab.course.ProblemsFile;
import pivotlab.grading.SelfChecker;
import pivotlab.grading.SheetGrader;
import pivotlab.grading.Submission;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.InputException;

/** Finds the problems that a sheet is to be checked against. It reads each file of them once. */
final class ProblemFinder {
    private final Optional<Path> problems;
    private final Optional<Path> exercise;
    private final Map<Path, ProblemsFile> opened = new HashMap<>();
    private Optional<IssuedProblem> fixed = Optional.empty();

    ProblemFinder(Optional<Path> problems, Optional<Path> exercise) {
        this.problems = problems;
        this.exercise = exercise;
    }

    /** A fault in the spec, if one is named, is the whole run's and not one sheet's. */
    void readSpec() {
        fixed = exercise.map(IssuedProblem::ofSpecFile);
    }

    Path fileFor(Path sheet) {
        return exercise.orElse(problems.orElse(sheet.resolveSibling(ProblemsFile.NAME)));
    }

    SelfChecker checker(Path sheet, Submission submission) {
        if (fixed.isPresent()) {
            SheetGrader grader =
                    new SheetGrader(submission.statedStudent().orElse(""), List.of(fixed.get()), Decimals.USUAL);
            return new SelfChecker(grader, Optional.empty(), FeedbackLevel.HINTS);
        }
        Path path = fileFor(sheet);
        if (problems.isEmpty() && !Files.exists(path)) {
            throw new InputException(
                    sheet.toString(),
                    0,
                    "there is no problems.json beside this sheet; put the one that "
                            + "came with your handout there, or name it with --problems FILE");
        }
        ProblemsFile file = opened.computeIfAbsent(path, ProblemsFile::read);
        for (String id : owners(sheet, submission, file)) {
            Optional<SelfChecker> checker = SelfChecker.of(file, id);
            if (checker.isPresent()) {
                return checker.get();
            }
        }
        throw new InputException(
                sheet.toString(),
                0,
                "the sheet names none of the students in " + path + "; start it with a line `student: ID`");
    }

    /** In a file for a whole class, the sheet's name or its {@code student:} line picks the problems. */
    private static List<String> owners(Path sheet, Submission submission, ProblemsFile file) {
        if (file instanceof IssuedSet issued && issued.students().size() == 1) {
            return List.of(issued.students().firstKey());
        }
        String stem = String.valueOf(sheet.getFileName()).replaceFirst("\\.[^.]*$", "");
        return Stream.concat(Stream.of(stem), submission.statedStudent().stream())
                .toList();
    }
}
