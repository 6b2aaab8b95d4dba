package pivotlab.course;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import pivotlab.exercise.Dice;
import pivotlab.exercise.Problem;

/** Issues a set to the students who have no problems yet. What was issued before changes only on request. */
public final class Issuer {
    /**
     * What a run did.
     *
     * @param drawn how many students got new problems
     * @param keptCopy where the problems went that a reissue replaced
     */
    public record Result(IssuedSet issued, int drawn, Optional<Path> keptCopy, List<String> notes) {}

    private final Course course;
    private final ProblemSet set;
    private final List<Spec> specs;
    private final Path file;
    private final IssuedSet before;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> supplied = new HashMap<>();

    public Issuer(Course course, ProblemSet set) {
        this.course = course;
        this.set = set;
        specs = set.slots().stream().map(course::spec).toList();
        file = course.issuedFile(set);
        before = Files.exists(file) ? IssuedSet.read(file) : IssuedSet.empty(set.name());
        before.students().values().stream().flatMap(List::stream).forEach(this::take);
    }

    /** Draws everything first, so that a spec that fails leaves no file changed. */
    public Result issue(List<Student> roster, Predicate<Student> reissue) {
        NavigableMap<String, List<IssuedProblem>> students = new TreeMap<>(before.students());
        NavigableMap<String, Integer> reissues = new TreeMap<>(before.reissues());
        Set<String> drawn = new HashSet<>();
        // In order of id, so that sorting the roster cannot change who yields when two draws collide.
        for (Student student :
                roster.stream().sorted(Comparator.comparing(Student::id)).toList()) {
            Optional<String> known = before.storedId(student.id());
            if (known.isEmpty() || reissue.test(student)) {
                String id = known.orElse(student.id());
                int round = known.isPresent() ? reissues.merge(id, 1, Integer::sum) : 0;
                students.put(id, drawFor(id, round));
                drawn.add(id);
            }
        }
        IssuedSet issued = new IssuedSet(set.name(), students, reissues, Optional.empty());
        Optional<Path> keptCopy = reissues.equals(before.reissues()) ? Optional.empty() : Optional.of(keepCopy());
        if (!drawn.isEmpty()) {
            AtomicFiles.writeDurably(file, issued.toJson());
        }
        List<List<IssuedProblem>> current = roster.stream()
                .flatMap(student -> issued.problemsOf(student.id()).stream())
                .toList();
        return new Result(issued, drawn.size(), keptCopy, notes(current, students.size() - current.size()));
    }

    private List<IssuedProblem> drawFor(String id, int round) {
        List<IssuedProblem> problems = new ArrayList<>();
        for (int slot = 0; slot < specs.size(); slot++) {
            Spec spec = specs.get(slot);
            // Seeded by the spec's name and not by its place, so that adding a problem changes no other.
            long occurrence = problems.stream()
                    .filter(earlier -> earlier.exercise().equals(spec.name()))
                    .count();
            Dice dice = Dice.seededBy(
                    course.secret(), set.name(), id, spec.name(), Long.toString(occurrence), Integer.toString(round));
            Problem problem = Drawing.draw(
                    spec,
                    dice,
                    drawn -> !taken.contains(IssuedProblem.fingerprint(spec.type(), drawn)),
                    supplied.getOrDefault(spec.name(), 0));
            problems.add(IssuedProblem.of(spec, set.slots().get(slot).points(), problem));
            take(problems.get(slot));
        }
        return problems;
    }

    private void take(IssuedProblem issued) {
        taken.add(IssuedProblem.fingerprint(issued.type(), issued.problem()));
        supplied.merge(issued.exercise(), 1, Integer::sum);
    }

    private Path keepCopy() {
        Path copy = course.replacedFile(set, course.replacedFiles(set).size() + 1);
        AtomicFiles.writeDurably(copy, before.toJson());
        return copy;
    }

    private List<String> notes(List<List<IssuedProblem>> current, int offRoster) {
        List<String> notes = new ArrayList<>();
        String mend = " keep what they were given; `generate " + set.name() + " --reissue` draws anew.";
        for (Spec spec : specs) {
            long stale = current.stream()
                    .filter(problems -> problems.stream()
                            .anyMatch(issued -> issued.exercise().equals(spec.name())
                                    && !issued.digest().equals(spec.digest())))
                    .count();
            if (stale > 0) {
                notes.add("exercises/" + spec.name() + ".yml has been edited since it was issued. Those who have it ("
                        + stale + ")" + mend);
            }
        }
        long outdated =
                current.stream().filter(problems -> !followsConfig(problems)).count();
        if (outdated > 0) {
            notes.add("The problems or points of " + set.name()
                    + " have changed since it was issued. Those who have it (" + outdated + ")" + mend);
        }
        if (offRoster > 0) {
            notes.add("Problems were issued to " + offRoster + " no longer on the roster. They stay in " + file + ".");
        }
        return notes.stream().distinct().toList();
    }

    private boolean followsConfig(List<IssuedProblem> problems) {
        return problems.size() == specs.size()
                && IntStream.range(0, specs.size())
                        .allMatch(slot -> problems.get(slot)
                                        .exercise()
                                        .equals(specs.get(slot).name())
                                && problems.get(slot)
                                                .points()
                                                .compareTo(set.slots().get(slot).points())
                                        == 0);
    }
}
