package pivotlab.lms;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pivotlab.grading.FileFate;
import pivotlab.grading.Inbox;
import pivotlab.syntax.Field;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Node;
import pivotlab.syntax.NodeReader;
import pivotlab.syntax.Section;

/** A folder for each submission, and {@code submission_metadata.yml}, which says whose it is. */
final class GradescopeExport implements DownloadFormat {
    private static final String METADATA = "submission_metadata.yml";
    private static final Pattern FILE = Pattern.compile("(?:.*/)??(submission_\\d+)/.+");

    @Override
    public Lms lms() {
        return Lms.GRADESCOPE;
    }

    @Override
    public boolean owns(String name) {
        return name.endsWith(METADATA) || FILE.matcher(name).matches();
    }

    @Override
    public Contents read(Inbox inbox, Optional<Gradebook> gradebook, ZoneId zone) {
        String metadata = inbox.names().stream()
                .filter(name -> name.endsWith(METADATA) && !FILE.matcher(name).matches())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        inbox.describe(METADATA),
                        0,
                        "this file is missing, and only it says who sent what; use Export Submissions on a programming "
                                + "assignment, or `--from files` if this is not from Gradescope"));
        Map<String, Field> submissions = NodeReader.yaml(inbox.describe(metadata), neededLines(inbox, metadata))
                .section()
                .members();
        List<Parcel> parcels = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (List<Matcher> files : DownloadFormat.grouped(inbox, FILE)) {
            Field submission = submissions.get(files.get(0).group(1));
            if (submission == null) {
                continue;
            }
            Section details = submission.section();
            List<Field> submitters = details.get(":submitters", "[...]").list();
            String created = text(details, ":created_at");
            for (Field submitter : submitters) {
                Section who = submitter.section();
                Person sender = new Person("", List.of(text(who, ":sid"), text(who, ":email")), text(who, ":name"));
                if (time(created).isEmpty()) {
                    notes.add(LocalTimes.unread(created, sender));
                }
                Optional<String> doubt = Optional.of(
                                "This was handed in for a group, whose members have different problems.")
                        .filter(any -> submitters.size() > 1);
                parcels.add(new Parcel(
                        sender, DownloadFormat.items(inbox, files), time(created), false, doubt, Optional.empty()));
            }
        }
        return new Contents(
                parcels, List.of(FileFate.ignored(metadata, "Gradescope's list of the submissions")), notes);
    }

    /** The results and history of every attempt can run to many megabytes, and none of it is needed. */
    private static String neededLines(Inbox inbox, String metadata) {
        StringBuilder kept = new StringBuilder();
        try (BufferedReader reader =
                new BufferedReader(new InputStreamReader(inbox.stream(metadata), StandardCharsets.UTF_8))) {
            boolean needed = true;
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                if (line.matches("\\S.*|  :.*")) {
                    needed = !line.startsWith(" ") || line.matches("  :(?:submitters|created_at):.*");
                }
                kept.append(needed ? line : "").append('\n');
            }
        } catch (IOException e) {
            throw new InputException(inbox.describe(metadata), 0, "this file is damaged; export the submissions again");
        }
        return kept.toString();
    }

    private static String text(Section section, String key) {
        return section.members().entrySet().stream()
                .filter(member -> member.getKey().equals(key))
                .map(member -> member.getValue().node() instanceof Node.Scalar scalar ? scalar.text() : "")
                .findFirst()
                .orElse("");
    }

    private static Optional<Instant> time(String text) {
        try {
            return Optional.of(OffsetDateTime.parse(text.replaceFirst(" ", "T").replace(" ", ""))
                    .toInstant());
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
