package pivotlab.lms.gradescope;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pivotlab.course.ClassFile;
import pivotlab.course.ProblemsFile;
import pivotlab.exercise.Assessment;
import pivotlab.grading.FileRole;
import pivotlab.grading.Inbox;
import pivotlab.grading.SelfChecker;
import pivotlab.grading.Submission;
import pivotlab.syntax.Encodings;
import pivotlab.syntax.Field;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Node;
import pivotlab.syntax.NodeReader;
import pivotlab.syntax.Section;

/** Finds whose submission lies in an autograder's folder, and which of its files is the sheet. */
public final class Autograder {
    private static final int MOST_FILES = 50;
    private static final int MOST_METADATA_BYTES = 50_000_000;
    private static final Pattern USUAL_NAME = Pattern.compile("(?i)(?:.*/)?answers(?:\\.\\w+){1,2}");

    /** What can be done with a submission. */
    public sealed interface Outcome {}

    /** A sheet, with the problems of the one who handed it in. */
    public record Marked(SelfChecker checker, Submission submission) implements Outcome {}

    /** The reason is for the student, and says what to do. */
    public record Unmarked(String reason) implements Outcome {}

    private final Path root;
    private final ClassFile problems;
    private final AutograderSettings settings;

    public Autograder(Path root) {
        this.root = root;
        problems = ClassFile.read(root.resolve("source").resolve(ProblemsFile.NAME));
        settings = AutograderSettings.read(root.resolve("source").resolve(AutograderSettings.NAME));
    }

    public AutograderSettings settings() {
        return settings;
    }

    public Outcome mark() {
        List<SelfChecker> senders = new ArrayList<>();
        for (Field user : users()) {
            List<SelfChecker> matches = matches(user.section());
            if (matches.size() > 1) {
                return new Unmarked("Your Student ID and your email in Gradescope belong to different students on the "
                        + "class list. Tell your instructor; your submission is kept, and can be marked again.");
            }
            senders.addAll(matches);
        }
        if (senders.isEmpty()) {
            return new Unmarked("No problems of " + problems.set() + " were issued to your Student ID or your email in "
                    + "Gradescope. Tell your instructor; your submission is kept, and can be marked again.");
        }
        List<String> names = files();
        if (names.isEmpty() || names.size() > MOST_FILES) {
            return new Unmarked((names.isEmpty()
                            ? "There is no answer sheet here."
                            : "There are more than " + MOST_FILES + " files here.")
                    + " Submit answers.txt alone.");
        }
        List<String> answered = names.stream()
                .filter(name -> senders.get(0).findsAnswers(read(name)))
                .toList();
        List<String> candidates = answered.isEmpty() ? names : answered;
        List<String> named =
                candidates.stream().filter(USUAL_NAME.asMatchPredicate()).toList();
        List<String> sheets = withoutWorking(named.isEmpty() ? candidates : named, senders.get(0));
        if (sheets.size() > 1) {
            return new Unmarked("It is not clear which of " + String.join(", ", sheets)
                    + " is your answer sheet. Submit answers.txt alone.");
        }
        return owned(read(sheets.get(0)), senders);
    }

    /** Working and printouts yield to a likelier kind of file, if that leaves no problem blank. */
    private List<String> withoutWorking(List<String> names, SelfChecker checker) {
        FileRole likeliest = Collections.min(names.stream().map(FileRole::of).toList());
        List<String> sheets =
                names.stream().filter(name -> FileRole.of(name) == likeliest).toList();
        boolean settled = sheets.size() < names.size()
                && sheets.stream()
                        .flatMap(name -> checker.grader().grade(read(name)).problems().stream())
                        .noneMatch(problem -> problem.verdict() == Assessment.Verdict.BLANK);
        return settled ? sheets : names;
    }

    /** The {@code student:} line can choose among the members of a group, but never anyone else. */
    private static Outcome owned(Submission sheet, List<SelfChecker> senders) {
        String stated = sheet.statedStudent().orElse("");
        return senders.stream()
                .filter(sender ->
                        senders.size() == 1 || sender.grader().student().equalsIgnoreCase(stated))
                .findFirst()
                .<Outcome>map(sender -> new Marked(sender, sheet))
                .orElse(new Unmarked("Each member of your group has different problems. Start the sheet with a line "
                        + "`student: ID` for the member whose problems it answers, and submit it again."));
    }

    private List<Field> users() {
        Path path = root.resolve("submission_metadata.json");
        return NodeReader.json(path.toString(), Encodings.read(path, MOST_METADATA_BYTES), "run the autograder again")
                .section()
                .get("users", "[]")
                .list();
    }

    /** The students whom a user's Student ID and email stand for. A roster may also have emails as its ids. */
    private List<SelfChecker> matches(Section user) {
        String email = text(user, "email").toLowerCase(Locale.ROOT);
        Set<String> seen = new HashSet<>();
        return Stream.of(settings.emails().getOrDefault(email, email), text(user, "sid"))
                .filter(id -> seen.add(id.toLowerCase(Locale.ROOT)))
                .flatMap(id -> SelfChecker.of(problems, id).stream())
                .toList();
    }

    private static String text(Section user, String key) {
        return user.find(key)
                .map(field -> field.node() instanceof Node.Scalar scalar
                        ? scalar.text().strip()
                        : "")
                .orElse("");
    }

    /** Links are passed over, since a repository could hold one that leads out of the submission. */
    private List<String> files() {
        Path folder = root.resolve("submission");
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(path -> Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS))
                    .map(path -> folder.relativize(path).toString().replace('\\', '/'))
                    .filter(Inbox::mayBeSheet)
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw InputException.of(folder, e);
        } catch (UncheckedIOException e) {
            throw InputException.of(folder, new IOException(e));
        }
    }

    private Submission read(String name) {
        Path path = root.resolve("submission").resolve(name);
        try (InputStream in = Files.newInputStream(path)) {
            return Submission.of(name, in.readNBytes(Limits.FILE_BYTES + 1));
        } catch (IOException e) {
            throw InputException.of(path, e);
        }
    }
}
