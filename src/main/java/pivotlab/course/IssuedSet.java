package pivotlab.course;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Json;
import pivotlab.syntax.Node;
import pivotlab.syntax.Section;
import pivotlab.syntax.Unreadable;

/**
 * The frozen problems of a set: {@code issued/SET.json} for the class, or {@code problems.json} for one student.
 *
 * @param reissues how often each student has been drawn for anew, which seeds the next draw
 * @param decimals the rule for a self-check; {@code grade} takes it from the config
 * @param feedback how much a self-check tells
 */
public record IssuedSet(
        String set,
        NavigableMap<String, List<IssuedProblem>> students,
        NavigableMap<String, Integer> reissues,
        Optional<Decimals> decimals,
        Optional<FeedbackLevel> feedback)
        implements ProblemsFile {
    static final int FORMAT = 1;

    /** With no level of feedback, as in the instructor's own file. */
    public IssuedSet(
            String set,
            NavigableMap<String, List<IssuedProblem>> students,
            NavigableMap<String, Integer> reissues,
            Optional<Decimals> decimals) {
        this(set, students, reissues, decimals, Optional.empty());
    }

    static IssuedSet empty(String set) {
        return new IssuedSet(set, new TreeMap<>(), new TreeMap<>(), Optional.empty());
    }

    public static IssuedSet read(Path path) {
        return read(open(path));
    }

    /** The top of a file of problems, in a format that this version knows. */
    static Section open(Path path) {
        return StoredFile.open(path, FORMAT, "restore it from a copy, or get it again");
    }

    static IssuedSet read(Section top) {
        NavigableMap<String, List<IssuedProblem>> students = new TreeMap<>();
        top.get("students", "{}").section().members().forEach((id, problems) -> {
            if (!Course.isSafeName(id)) {
                throw problems.error(Unreadable.quote(id) + " is not a student's id; restore this file from a copy");
            }
            students.put(id, problems.list().stream().map(IssuedProblem::read).toList());
        });
        NavigableMap<String, Integer> reissues = new TreeMap<>();
        top.find("reissues")
                .ifPresent(field -> field.section()
                        .members()
                        .forEach((id, count) -> reissues.put(id, count.integer(0, 1_000_000))));
        IssuedSet issued = new IssuedSet(
                top.get("set", "hw1").text(),
                students,
                reissues,
                top.find("decimals").map(Decimals::read),
                top.find("feedback").map(level -> level.choice(FeedbackLevel.class)));
        top.finish();
        return issued;
    }

    /** A student's problems. A change of letter case in the roster does not make a new student. */
    @Override
    public Optional<List<IssuedProblem>> problemsOf(String id) {
        return storedId(id).map(students::get);
    }

    Optional<String> storedId(String id) {
        return students.containsKey(id)
                ? Optional.of(id)
                : students.keySet().stream().filter(id::equalsIgnoreCase).findFirst();
    }

    /** What one student needs for a self-check. */
    public IssuedSet forStudent(String id, Decimals rule, FeedbackLevel level) {
        return new IssuedSet(
                set,
                new TreeMap<>(Map.of(
                        id,
                        problemsOf(id).orElseThrow().stream()
                                .map(IssuedProblem::forStudent)
                                .toList())),
                new TreeMap<>(),
                Optional.of(rule),
                Optional.of(level));
    }

    public String toJson() {
        Node.Mapping top = Node.mapping().with("format", Node.of(FORMAT)).with("set", Node.of(set));
        if (decimals.isPresent()) {
            top = top.with("decimals", decimals.get().toNode());
        }
        if (feedback.isPresent()) {
            top = top.with("feedback", Node.of(feedback.get()));
        }
        if (!reissues.isEmpty()) {
            top = top.with("reissues", Node.mapping(reissues, Node::of));
        }
        return Json.indented(top.with(
                "students", Node.mapping(students, problems -> Node.list(problems, IssuedProblem::stored))));
    }
}
