package pivotlab.course;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apiguardian.api.API;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Json;
import pivotlab.syntax.Node;
import pivotlab.syntax.Section;
import pivotlab.syntax.Unreadable;

/** The frozen problems of a set: {@code issued/SET.json} for the class, or {@code problems.json} for one student. */
public final class IssuedSet implements ProblemsFile {
    static final int FORMAT = 1;

    private final String set;
    private final NavigableMap<String, List<StoredProblem>> students;
    private final NavigableMap<String, Integer> reissues;
    private final Optional<Decimals> decimals;
    private final Optional<FeedbackLevel> feedback;
    private final HouseRules rules;
    private final Map<String, String> idsInLowerCase = new HashMap<>();

    private IssuedSet(
            String set,
            NavigableMap<String, List<StoredProblem>> students,
            NavigableMap<String, Integer> reissues,
            Optional<Decimals> decimals,
            Optional<FeedbackLevel> feedback,
            HouseRules rules) {
        this.set = set;
        this.students = students;
        this.reissues = reissues;
        this.decimals = decimals;
        this.feedback = feedback;
        this.rules = rules;
        students.keySet().forEach(id -> idsInLowerCase.putIfAbsent(id.toLowerCase(Locale.ROOT), id));
    }

    /** The instructor's own file, which leaves decimals and feedback to the config. */
    IssuedSet(String set, NavigableMap<String, List<StoredProblem>> students, NavigableMap<String, Integer> reissues) {
        this(set, students, reissues, Optional.empty(), Optional.empty(), HouseRules.USUAL);
    }

    static IssuedSet empty(String set) {
        return new IssuedSet(set, new TreeMap<>(), new TreeMap<>());
    }

    /** What one student needs for a self-check. */
    static IssuedSet ofOne(
            String set, String id, List<StoredProblem> problems, Decimals rule, FeedbackLevel level, HouseRules rules) {
        List<StoredProblem> own =
                problems.stream().map(StoredProblem::forStudent).toList();
        return new IssuedSet(
                set, new TreeMap<>(Map.of(id, own)), new TreeMap<>(), Optional.of(rule), Optional.of(level), rules);
    }

    /** A fault inside a problem shows only when that is opened. */
    public static IssuedSet read(Path path) {
        return read(open(path));
    }

    /** Also opens each problem once, so that any fault is thrown now. */
    public static IssuedSet readWhole(Path path) {
        IssuedSet issued = read(path);
        issued.students.values().forEach(problems -> problems.forEach(StoredProblem::open));
        return issued;
    }

    /** The top of a file of problems, in a format that this version knows. */
    static Section open(Path path) {
        return StoredFile.open(path, FORMAT, "restore it from a copy, or get it again");
    }

    static IssuedSet read(Section top) {
        NavigableMap<String, List<StoredProblem>> students = new TreeMap<>();
        top.get("students", "{}").section().members().forEach((id, problems) -> {
            if (!Course.isSafeName(id)) {
                throw problems.error(Unreadable.quote(id) + " is not a student's id; restore this file from a copy");
            }
            students.put(id, StoredProblem.listed(problems));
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
                top.find("feedback").map(level -> level.choice(FeedbackLevel.class)),
                HouseRules.readPosted(top));
        top.finish();
        return issued;
    }

    @Override
    public String set() {
        return set;
    }

    public NavigableMap<String, List<StoredProblem>> students() {
        return students;
    }

    /** How often each student has been drawn for anew, which seeds the next draw. */
    NavigableMap<String, Integer> reissues() {
        return reissues;
    }

    @Override
    public Optional<Decimals> decimals() {
        return decimals;
    }

    @Override
    public Optional<FeedbackLevel> feedback() {
        return feedback;
    }

    @Override
    public HouseRules rules() {
        return rules;
    }

    @Override
    public Optional<List<StoredProblem>> storedFor(String id) {
        return storedId(id).map(students::get);
    }

    /** A change of letter case in the roster does not make a new student. */
    Optional<String> storedId(String id) {
        return students.containsKey(id)
                ? Optional.of(id)
                : Optional.ofNullable(idsInLowerCase.get(id.toLowerCase(Locale.ROOT)));
    }

    public IssuedSet forStudent(String id, Decimals rule, FeedbackLevel level) {
        return ofOne(set, id, storedFor(id).orElseThrow(), rule, level, HouseRules.USUAL);
    }

    /** With all that the config says of the set. */
    @API(status = API.Status.INTERNAL)
    public IssuedSet forStudent(String id, ProblemSet config) {
        return ofOne(set, id, storedFor(id).orElseThrow(), config.decimals(), config.feedback(), config.rules());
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
        return Json.indented(rules.addedTo(top)
                .with("students", Node.mapping(students, problems -> Node.list(problems, StoredProblem::node))));
    }
}
