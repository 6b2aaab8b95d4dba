package pivotlab.course;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import pivotlab.exercise.Dice;
import pivotlab.syntax.Decimals;
import pivotlab.syntax.Field;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Json;
import pivotlab.syntax.Node;
import pivotlab.syntax.Section;
import pivotlab.syntax.Unreadable;

/**
 * The one file that is posted for a whole class. It names nobody: a student's problems stand under a salted hash of the
 * id. They are read only when asked for, since a student needs one of some hundreds.
 */
public record ClassFile(Cover cover, String salt, NavigableMap<String, Field> students) implements ProblemsFile {
    static final String STUDENTS = "hashed-students";

    private static final int HASH_BYTES = 16;

    /** What the config says of a set that students may know. */
    public record Cover(
            String course,
            String set,
            String title,
            Optional<String> instructions,
            Course.Paper paper,
            Decimals decimals,
            FeedbackLevel feedback,
            HouseRules rules) {
        public Cover(
                String course,
                String set,
                String title,
                Optional<String> instructions,
                Course.Paper paper,
                Decimals decimals,
                FeedbackLevel feedback) {
            this(course, set, title, instructions, paper, decimals, feedback, HouseRules.USUAL);
        }

        public static Cover of(Course course, ProblemSet set) {
            return new Cover(
                    course.title(),
                    set.name(),
                    set.title(),
                    set.instructions(),
                    course.paper(),
                    set.decimals(),
                    set.feedback(),
                    set.rules());
        }
    }

    /** For those on the roster who have been issued problems. */
    public static ClassFile of(Course course, ProblemSet set, IssuedSet issued, List<Student> roster) {
        Map<String, Node> byId = new TreeMap<>();
        for (Student student : roster) {
            issued.storedFor(student.id())
                    .map(problems ->
                            Node.list(problems, problem -> problem.forStudent().node()))
                    .ifPresent(problems -> byId.put(student.id(), problems));
        }
        // From what the file shows anyway: it differs from class to class, and owes nothing more to the secret.
        String salt = hash(
                course.title(),
                set.name(),
                byId.values().stream().map(Json::oneLine).sorted().collect(Collectors.joining()));
        NavigableMap<String, Field> students = new TreeMap<>();
        byId.forEach((id, problems) -> students.put(key(salt, id), new Field(NAME, STUDENTS, problems, 0)));
        return new ClassFile(Cover.of(course, set), salt, students);
    }

    public static ClassFile read(Path path) {
        if (ProblemsFile.read(path) instanceof ClassFile file) {
            return file;
        }
        throw new InputException(
                path.toString(),
                0,
                "this is not the file for the whole class; download the one that your instructor posted. "
                        + "If it came with a handout and answers.txt, you have all that you need");
    }

    static ClassFile read(Section top) {
        Field set = top.get("set", "hw1");
        if (!Course.isSafeName(set.text())) {
            throw set.error(Unreadable.quote(set.text()) + " is not a set's name; download this file again");
        }
        Cover cover = new Cover(
                top.get("course", "Linear Programming").text(),
                set.text(),
                top.get("title", "Homework 1").text(),
                top.find("instructions").map(Field::text),
                top.choice("paper", Course.Paper.A4),
                Decimals.read(top.get("decimals", "3")),
                top.get("feedback", "hints").choice(FeedbackLevel.class),
                HouseRules.readPosted(top));
        ClassFile file = new ClassFile(
                cover,
                top.get("salt", "TEXT").text(),
                new TreeMap<>(top.get(STUDENTS, "{}").section().members()));
        top.finish();
        return file;
    }

    @Override
    public String set() {
        return cover.set();
    }

    @Override
    public Optional<Decimals> decimals() {
        return Optional.of(cover.decimals());
    }

    @Override
    public Optional<FeedbackLevel> feedback() {
        return Optional.of(cover.feedback());
    }

    @Override
    public HouseRules rules() {
        return cover.rules();
    }

    @Override
    public Optional<List<StoredProblem>> storedFor(String id) {
        return Optional.ofNullable(students.get(key(salt, id)))
                .filter(any -> Course.isSafeName(id))
                .map(StoredProblem::listed);
    }

    /** One student's own file. */
    public Optional<IssuedSet> forStudent(String id) {
        return storedFor(id)
                .map(problems ->
                        IssuedSet.ofOne(set(), id, problems, cover.decimals(), cover.feedback(), cover.rules()));
    }

    public String toJson() {
        Node.Mapping top = Node.mapping()
                .with("format", Node.of(IssuedSet.FORMAT))
                .with("course", Node.of(cover.course()))
                .with("set", Node.of(cover.set()))
                .with("title", Node.of(cover.title()));
        if (cover.instructions().isPresent()) {
            top = top.with("instructions", Node.of(cover.instructions().get()));
        }
        return Json.indented(cover.rules()
                .addedTo(top)
                .with("paper", Node.of(cover.paper()))
                .with("decimals", cover.decimals().toNode())
                .with("feedback", Node.of(cover.feedback()))
                .with("salt", Node.of(salt))
                .with(STUDENTS, Node.mapping(students, Field::node)));
    }

    private static String key(String salt, String id) {
        return hash(salt, id.toLowerCase(Locale.ROOT));
    }

    private static String hash(String... words) {
        return HexFormat.of().formatHex(Dice.digest(words), 0, HASH_BYTES);
    }
}
