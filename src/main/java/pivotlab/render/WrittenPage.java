package pivotlab.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import pivotlab.course.StoredProblem;
import pivotlab.exercise.WrittenPart;
import pivotlab.grading.ClassResult;
import pivotlab.grading.ProblemResult;

/** The variables of {@code written.html}: a class's written answers, problem by problem. */
record WrittenPage(Pages.Heading heading, List<Question> problems) {
    /** {@code written} is as the first student has it. */
    record Question(int number, Optional<String> title, Pages.Written written, List<Reply> answers) {}

    /** {@code own} is this student's version of the question, where drawn numbers make it another. */
    record Reply(Pages.Person student, String text, boolean marked, Optional<Pages.Written> own) {}

    private record Slot(int number, String exercise) {}

    static WrittenPage of(Pages.Heading heading, ClassResult result) {
        Map<Slot, Question> questions =
                new TreeMap<>(Comparator.comparingInt(Slot::number).thenComparing(Slot::exercise));
        for (ClassResult.Row row : result.rows()) {
            for (ProblemResult problem : row.sheet().problems()) {
                StoredProblem issued = result.problemOf(row, problem);
                Optional<WrittenPart> part = issued.written();
                if (part.isEmpty()) {
                    continue;
                }
                Pages.Written written = Pages.Written.of(part.get(), issued.points(), true);
                Question question = questions.computeIfAbsent(
                        new Slot(problem.number(), issued.exercise()),
                        slot -> new Question(slot.number(), issued.title(), written, new ArrayList<>()));
                Optional<Pages.Written> own =
                        Optional.of(written).filter(version -> !version.equals(question.written()));
                problem.written()
                        .ifPresent(answer -> question.answers()
                                .add(new Reply(
                                        Pages.Person.of(row.student(), Output.HTML),
                                        answer.text(),
                                        answer.marked(),
                                        own)));
            }
        }
        return new WrittenPage(heading, List.copyOf(questions.values()));
    }
}
