package pivotlab.lms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pivotlab.course.Student;
import pivotlab.syntax.Field;

/** Joins the people of an LMS to the roster. Ids, logins and emails decide; a name only does when it is unique. */
public final class Register {
    /** Who a sender is, or why that cannot be told. */
    sealed interface Match {}

    /** A sender who is on the roster. */
    record Known(String student, boolean byName) implements Match {}

    /** Completes "its sender ...". */
    record Unknown(String reason) implements Match {}

    /** The domain of an email, and the zeros that start a number. */
    private static final Pattern LOST_EASILY = Pattern.compile("^0+(?=\\d+(?:@|$))|@.*");

    private final Optional<Gradebook> gradebook;
    private final Map<String, String> stated = new HashMap<>();
    private final Map<String, Set<String>> byHandle = new HashMap<>();
    private final Map<String, Set<String>> byLikeness = new HashMap<>();
    private final NameIndex<String> byName = new NameIndex<>();
    private final Map<String, Student> students = new HashMap<>();
    private final Map<Gradebook.Member, String> studentOf = new HashMap<>();
    private final Map<String, Gradebook.Member> memberOf = new HashMap<>();
    private final NameIndex<Gradebook.Member> membersByName = new NameIndex<>();

    public Register(List<Student> roster, Optional<Gradebook> gradebook, Map<String, Field> senders) {
        this.gradebook = gradebook;
        for (Student student : roster) {
            students.put(fold(student.id()), student);
            index(student.id(), student.id());
            index(student.email(), student.id());
            byName.add(student.name(), student.id());
        }
        senders.forEach((key, id) -> {
            Student student = students.get(fold(id.text()));
            if (student == null) {
                throw Student.unknown(id.text(), id);
            }
            stated.put(fold(key), student.id());
        });
        gradebook.ifPresent(this::join);
    }

    /** Two rows that claim one student are both left unjoined. */
    private void join(Gradebook book) {
        Map<String, List<Gradebook.Member>> claims = new HashMap<>();
        for (Gradebook.Member member : book.members()) {
            membersByName.add(member.person().name(), member);
            stated(member.person())
                    .or(() -> byHandles(member.person()))
                    .or(() -> byNumber(member.person()).filter(any -> book.lms() == Lms.CANVAS))
                    .ifPresent(id ->
                            claims.computeIfAbsent(id, any -> new ArrayList<>()).add(member));
        }
        claims.forEach((id, members) -> {
            if (members.size() == 1) {
                studentOf.put(members.get(0), id);
                memberOf.put(id, members.get(0));
                members.get(0).person().handles().forEach(handle -> index(handle, id));
            }
        });
    }

    Optional<Gradebook> gradebook() {
        return gradebook;
    }

    Optional<Gradebook.Member> rowOf(String student) {
        return Optional.ofNullable(memberOf.get(student));
    }

    boolean isJoined(Gradebook.Member member) {
        return studentOf.containsKey(member);
    }

    Match identify(Person sender, Lms from) {
        Optional<String> known = stated(sender).or(() -> byHandles(sender));
        if (known.isPresent()) {
            return new Known(known.get(), false);
        }
        if (lookUp(byHandle, sender.handles().stream().map(Register::fold)).size() > 1) {
            return new Unknown("has the id of one student and the email of another");
        }
        boolean numbered = from == Lms.CANVAS || from == Lms.MOODLE;
        if (numbered && gradebook.filter(book -> book.lms() == from).isPresent()) {
            return throughGradebook(sender, from);
        }
        return byNumber(sender)
                .filter(any -> from == Lms.CANVAS)
                .<Match>map(id -> new Known(id, false))
                .orElseGet(() -> byName(sender.name()));
    }

    private Match throughGradebook(Person sender, Lms from) {
        Optional<Gradebook.Member> member = gradebook.orElseThrow().member(sender.number());
        if (member.isEmpty()) {
            return new Unknown("is not in the gradebook");
        }
        // Moodle numbers groups apart from participants, so a group's number may be some student's too.
        String listed = member.get().person().name();
        if (from == Lms.MOODLE
                && !sender.name().isEmpty()
                && !listed.isEmpty()
                && !NameIndex.same(listed, sender.name())) {
            return new Unknown("has another name in the worksheet, and may be a group");
        }
        return viaMember(member.get(), false);
    }

    private Match viaMember(Gradebook.Member member, boolean byName) {
        String student = studentOf.get(member);
        return student != null
                ? new Known(student, byName)
                : new Unknown(
                        "is in the gradebook, but no id, login or email there leads to one student on the roster");
    }

    private Match byName(String name) {
        Set<Gradebook.Member> members = membersByName.find(name);
        Set<String> ids = byName.find(name);
        if (members.size() > 1 || ids.size() > 1) {
            return new Unknown("has the same name as another student");
        }
        if (members.size() == 1) {
            return viaMember(members.iterator().next(), true);
        }
        return ids.isEmpty()
                ? new Unknown("is not on the roster")
                : new Known(ids.iterator().next(), true);
    }

    private Optional<String> stated(Person person) {
        return Stream.concat(Stream.of(person.key()), person.handles().stream())
                .flatMap(key -> Stream.ofNullable(stated.get(fold(key))))
                .findFirst();
    }

    /** An exact match outranks one that needs lost zeros restored, or the domain of an email left off. */
    private Optional<String> byHandles(Person person) {
        Set<String> exact = lookUp(byHandle, person.handles().stream().map(Register::fold));
        Set<String> found = !exact.isEmpty()
                ? exact
                : lookUp(byLikeness, person.handles().stream().map(Register::likeness)).stream()
                        .filter(id -> mayBe(person, id))
                        .collect(Collectors.toSet());
        return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
    }

    /** An LMS's own number may equal somebody else's student number, so the name must agree too. */
    private Optional<String> byNumber(Person person) {
        return Optional.ofNullable(students.get(fold(person.number())))
                .map(Student::id)
                .filter(id -> mayBe(person, id));
    }

    private boolean mayBe(Person person, String id) {
        String name = Objects.requireNonNull(students.get(fold(id))).name();
        return name.isEmpty() || person.name().isEmpty() || NameIndex.same(name, person.name());
    }

    private void index(String handle, String student) {
        if (!handle.isEmpty()) {
            byHandle.computeIfAbsent(fold(handle), any -> new HashSet<>()).add(student);
            byLikeness.computeIfAbsent(likeness(handle), any -> new HashSet<>()).add(student);
        }
    }

    private static Set<String> lookUp(Map<String, Set<String>> index, Stream<String> keys) {
        return keys.flatMap(key -> index.getOrDefault(key, Set.of()).stream()).collect(Collectors.toSet());
    }

    private static String likeness(String handle) {
        return LOST_EASILY.matcher(fold(handle)).replaceAll("");
    }

    private static String fold(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
