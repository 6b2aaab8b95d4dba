package pivotlab.lms;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pivotlab.course.Policy;
import pivotlab.course.Student;
import pivotlab.grading.Attempt;
import pivotlab.grading.FileFate;
import pivotlab.grading.Inbox;
import pivotlab.grading.NamedFiles;
import pivotlab.grading.Sorter;
import pivotlab.syntax.Unreadable;

/** A folder or zip of submissions, sorted by what its LMS says about who sent each. */
public final class Download implements Sorter {
    private static final List<DownloadFormat> FORMATS = List.of(
            new GradescopeExport(),
            new MoodleDownload(),
            new BlackboardDownload(),
            new BrightspaceDownload(),
            new CanvasDownload());

    private final Optional<DownloadFormat> format;
    private final Register register;
    private final ZoneId zone;
    private final Map<String, String> returnNames = new HashMap<>();

    /** Without {@code stated}, the LMS is the one that names at least half of the files. */
    public Download(Inbox inbox, Optional<Lms> stated, Register register, Policy policy) {
        this.register = register;
        // With no zone there is no deadline, and the times only put the attempts in order.
        zone = policy.zone().orElse(ZoneOffset.UTC);
        format = FORMATS.stream()
                .filter(each -> stated.map(lms -> lms == each.lms()).orElseGet(() -> ownsHalf(each, inbox.names())))
                .findFirst();
    }

    private static boolean ownsHalf(DownloadFormat format, List<String> names) {
        return !names.isEmpty() && 2 * names.stream().filter(format::owns).count() >= names.size();
    }

    public Lms lms() {
        return format.map(DownloadFormat::lms).orElse(Lms.FILES);
    }

    /** The name under which the LMS takes a student's feedback. It is known once the files are sorted. */
    Optional<String> returnName(String student) {
        return Optional.ofNullable(returnNames.get(student));
    }

    @Override
    public Sorted sort(Inbox inbox, List<Student> students) {
        if (format.isEmpty()) {
            return new NamedFiles().sort(inbox, students);
        }
        DownloadFormat.Contents contents = format.get().read(inbox, register.gradebook(), zone);
        Map<Person, Register.Match> matches = identify(contents.parcels());
        List<Attempt> attempts = new ArrayList<>();
        List<FileFate> others = new ArrayList<>(contents.ignored());
        List<Parcel> byTime = contents.parcels().stream()
                .sorted(Comparator.comparing(parcel -> parcel.time().orElse(Instant.MIN)))
                .toList();
        for (Parcel parcel : byTime) {
            Register.Match match = matches.get(parcel.sender());
            if (match instanceof Register.Known known) {
                attempts.add(new Attempt(
                        known.student(), parcel.items(), parcel.time(), parcel.flaggedLate(), parcel.doubt()));
                parcel.returnAs().ifPresent(name -> returnNames.put(known.student(), name));
            } else if (match instanceof Register.Unknown unknown) {
                parcel.items().forEach(item -> others.add(unclaimed(item, parcel.sender(), unknown)));
            }
        }
        others.addAll(unexplained(inbox, contents));
        return new Sorted(attempts, others, contents.notes());
    }

    /** A name alone does not do when another sender turns out to be the same student. */
    private Map<Person, Register.Match> identify(List<Parcel> parcels) {
        Map<Person, Register.Match> matches = new HashMap<>();
        Map<String, Set<String>> senders = new HashMap<>();
        for (Parcel parcel : parcels) {
            Register.Match match = matches.computeIfAbsent(parcel.sender(), sender -> register.identify(sender, lms()));
            if (match instanceof Register.Known known) {
                senders.computeIfAbsent(known.student(), any -> new HashSet<>())
                        .add(parcel.sender().key());
            }
        }
        matches.replaceAll((sender, match) -> match instanceof Register.Known known
                        && known.byName()
                        && senders.getOrDefault(known.student(), Set.of()).size() > 1
                ? new Register.Unknown("has the same name as another sender")
                : match);
        return matches;
    }

    private static FileFate unclaimed(Attempt.Item item, Person sender, Register.Unknown unknown) {
        String hint = item.content()
                .get()
                .statedStudent()
                .map(id -> " The sheet says `student:` " + Unreadable.quote(id) + ".")
                .orElse("");
        return FileFate.unclaimed(
                item.name(),
                "its sender, " + sender.describe() + ", " + unknown.reason() + "." + hint
                        + " Give their id under the set, as in `senders: {" + sender.key() + ": ID}`");
    }

    private List<FileFate> unexplained(Inbox inbox, DownloadFormat.Contents contents) {
        Set<String> explained = new HashSet<>();
        contents.parcels().forEach(parcel -> parcel.items().forEach(item -> explained.add(item.name())));
        contents.ignored().forEach(file -> explained.add(file.file()));
        return inbox.names().stream()
                .filter(name -> !explained.contains(name))
                .map(name -> FileFate.unclaimed(
                        name,
                        "nothing in this " + lms().title()
                                + " download says who sent it. If it is a sheet, `check` marks it, "
                                + "and a row in the marks file enters the grade"))
                .toList();
    }
}
