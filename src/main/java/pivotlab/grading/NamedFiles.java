package pivotlab.grading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pivotlab.course.Student;

/** Sorts files that are named after their students. A {@code student:} line only speaks for one who has no other. */
public final class NamedFiles implements Sorter {
    @Override
    public Sorted sort(Inbox inbox, List<Student> students) {
        Senders senders = new Senders(students.stream().map(Student::id).toList());
        Map<String, List<Attempt.Item>> files = new HashMap<>();
        List<String> unnamed = new ArrayList<>();
        for (String name : inbox.names()) {
            senders.of(name)
                    .ifPresentOrElse(
                            id -> files.computeIfAbsent(id, any -> new ArrayList<>())
                                    .add(Attempt.Item.of(inbox, name)),
                            () -> unnamed.add(name));
        }
        Map<String, Attempt> attempts = new HashMap<>();
        files.forEach((id, items) -> attempts.put(id, attempt(id, items, Optional.empty())));

        List<FileFate> others = new ArrayList<>();
        for (String name : unnamed) {
            Optional<String> stated = inbox.read(name).statedStudent().flatMap(senders::exactly);
            if (stated.isPresent() && !attempts.containsKey(stated.get())) {
                String doubt = "The file's name has no id, so only its `student:` line says whose it is.";
                attempts.put(
                        stated.get(), attempt(stated.get(), List.of(Attempt.Item.of(inbox, name)), Optional.of(doubt)));
            } else {
                String rival = stated.map(id -> ", and " + id + ", whom it names inside, has another file")
                        .orElse("");
                others.add(FileFate.unclaimed(name, "its name has no student's id" + rival + ". Rename it ID.txt"));
            }
        }
        return new Sorted(List.copyOf(attempts.values()), others, List.of());
    }

    private static Attempt attempt(String student, List<Attempt.Item> items, Optional<String> doubt) {
        return new Attempt(student, items, Optional.empty(), false, doubt);
    }
}
