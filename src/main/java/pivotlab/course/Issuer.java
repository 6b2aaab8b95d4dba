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
import pivotlab.syntax.Field;
import pivotlab.syntax.InputException;
import pivotlab.work.Cores;

/** Issues a set to the students who have no problems yet. What was issued before changes only on request. */
public final class Issuer {
    /**
     * What a run did.
     *
     * @param drawn how many students got new problems
     * @param keptCopy where the problems went that a reissue replaced
     */
    public record Result(IssuedSet issued, int drawn, Optional<Path> keptCopy, List<String> notes) {}

    /** A student who is to get problems; {@code round} counts their reissues. */
    private record Order(String id, int round) {}

    private record Drawn(StoredProblem problem, String exercise, String fingerprint) {}

    /** What a student gets unless somebody earlier has one of the problems; empty if the drawing failed. */
    private record FirstChoice(Order order, List<Drawn> problems) {}

    private final Course course;
    private final ProblemSet set;
    private final Cores cores;
    private final List<Spec> specs;
    private final Path file;
    private final IssuedSet before;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> supplied = new HashMap<>();

    public Issuer(Course course, ProblemSet set, Cores cores) {
        this.course = course;
        this.set = set;
        this.cores = cores;
        specs = set.slots().stream().map(course::spec).toList();
        file = course.issuedFile(set);
        before = Files.exists(file) ? IssuedSet.read(file) : IssuedSet.empty(set.name());
    }

    /** Draws everything first, so that a spec that fails leaves no file changed. */
    public Result issue(List<Student> roster, Predicate<Student> reissue) {
        NavigableMap<String, Integer> reissues = new TreeMap<>(before.reissues());
        List<Order> orders = new ArrayList<>();
        // In order of id, so that sorting the roster cannot change who yields when two draws collide.
        for (Student student :
                roster.stream().sorted(Comparator.comparing(Student::id)).toList()) {
            Optional<String> known = before.storedId(student.id());
            if (known.isEmpty()) {
                orders.add(new Order(student.id(), 0));
            } else if (reissue.test(student)) {
                orders.add(new Order(known.get(), reissues.merge(known.get(), 1, Integer::sum)));
            }
        }
        NavigableMap<String, List<StoredProblem>> students = new TreeMap<>(before.students());
        takeThoseIssued();
        cores.forEach(
                "Drawing",
                orders,
                this::firstChoice,
                choice -> students.put(choice.order().id(), settle(choice)));

        IssuedSet issued = new IssuedSet(set.name(), students, reissues);
        Optional<Path> keptCopy = reissues.equals(before.reissues()) ? Optional.empty() : Optional.of(keepCopy());
        if (!orders.isEmpty()) {
            AtomicFiles.writeDurably(file, issued.toJson());
        }
        List<List<StoredProblem>> kept = roster.stream()
                .filter(reissue.negate())
                .flatMap(student -> before.storedFor(student.id()).stream())
                .toList();
        return new Result(issued, orders.size(), keptCopy, notes(kept, students.size() - roster.size()));
    }

    private void takeThoseIssued() {
        List<StoredProblem> stored =
                before.students().values().stream().flatMap(List::stream).toList();
        cores.forEach("Reading", stored, problem -> drawn(problem.open()), this::take);
    }

    /** It needs nothing from the other students, so any core can draw it. */
    private FirstChoice firstChoice(Order order) {
        try {
            return new FirstChoice(
                    order,
                    IntStream.range(0, specs.size())
                            .mapToObj(slot -> draw(order, slot, any -> true, 0))
                            .toList());
        } catch (InputException e) {
            // Drawing again in the student's turn gives the message, which says how far the class got.
            return new FirstChoice(order, List.of());
        }
    }

    private List<StoredProblem> settle(FirstChoice choice) {
        List<StoredProblem> problems = new ArrayList<>();
        for (int slot = 0; slot < specs.size(); slot++) {
            Spec spec = specs.get(slot);
            Predicate<Problem> isNew = problem -> !taken.contains(IssuedProblem.fingerprint(spec.type(), problem));
            boolean stands = !choice.problems().isEmpty()
                    && !taken.contains(choice.problems().get(slot).fingerprint());
            Drawn drawn = stands
                    ? choice.problems().get(slot)
                    : draw(choice.order(), slot, isNew, supplied.getOrDefault(spec.name(), 0));
            take(drawn);
            problems.add(drawn.problem());
        }
        return List.copyOf(problems);
    }

    private Drawn draw(Order order, int slot, Predicate<Problem> isNew, int drawnSoFar) {
        Spec spec = specs.get(slot);
        // Seeded by the spec's name and not by its place, so that adding a problem changes no other.
        long occurrence = specs.subList(0, slot).stream()
                .filter(earlier -> earlier.name().equals(spec.name()))
                .count();
        Dice dice = Dice.seededBy(
                course.secret(),
                set.name(),
                order.id(),
                spec.name(),
                Long.toString(occurrence),
                Integer.toString(order.round()));
        Problem problem = Drawing.draw(spec, dice, isNew, drawnSoFar);
        return drawn(IssuedProblem.of(spec, set.slots().get(slot).points(), problem));
    }

    private Drawn drawn(IssuedProblem issued) {
        return new Drawn(
                new StoredProblem(new Field(file.toString(), "an issued problem", issued.stored(), 0)),
                issued.exercise(),
                IssuedProblem.fingerprint(issued.type(), issued.problem()));
    }

    private void take(Drawn drawn) {
        taken.add(drawn.fingerprint());
        supplied.merge(drawn.exercise(), 1, Integer::sum);
    }

    private Path keepCopy() {
        Path copy = course.replacedFile(set, course.replacedFiles(set).size() + 1);
        AtomicFiles.writeDurably(copy, before.toJson());
        return copy;
    }

    /** {@code kept} has the problems of those on the roster who were not drawn for now. */
    private List<String> notes(List<List<StoredProblem>> kept, int offRoster) {
        List<String> notes = new ArrayList<>();
        String mend = " keep what they were given; `generate " + set.name() + " --reissue` draws anew.";
        for (Spec spec : specs) {
            long stale = kept.stream()
                    .filter(problems -> problems.stream()
                            .anyMatch(issued -> !issued.digest().equals(spec.digest())
                                    && issued.exercise().equals(spec.name())))
                    .count();
            if (stale > 0) {
                notes.add("exercises/" + spec.name() + ".yml has been edited since it was issued. Those who have it ("
                        + stale + ")" + mend);
            }
        }
        long outdated =
                kept.stream().filter(problems -> !followsConfig(problems)).count();
        if (outdated > 0) {
            notes.add("The problems or points of " + set.name()
                    + " have changed since it was issued. Those who have it (" + outdated + ")" + mend);
        }
        if (offRoster > 0) {
            notes.add("Problems were issued to " + offRoster + " no longer on the roster. They stay in " + file + ".");
        }
        return notes.stream().distinct().toList();
    }

    private boolean followsConfig(List<StoredProblem> problems) {
        return problems.size() == specs.size()
                && IntStream.range(0, specs.size()).allMatch(slot -> fills(slot, problems.get(slot)));
    }

    private boolean fills(int slot, StoredProblem problem) {
        return problem.exercise().equals(specs.get(slot).name())
                && problem.points().compareTo(set.slots().get(slot).points()) == 0;
    }
}
