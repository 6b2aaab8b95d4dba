package pivotlab.lms;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import pivotlab.grading.ClassResult;
import pivotlab.grading.FileFate;
import pivotlab.grading.GradesCsv;
import pivotlab.syntax.InputException;

/** What goes back to the LMS. A student who has no settled grade has no row, so that no blank cell erases one. */
public final class Upload {
    private final Register register;
    private final Download download;
    private final ClassResult result;
    private final boolean provisional;
    private final boolean unclaimed;

    /** With {@code provisional}, students in review go back with what they have earned so far. */
    public Upload(Register register, Download download, ClassResult result, boolean provisional) {
        this.register = register;
        this.download = download;
        this.result = result;
        this.provisional = provisional;
        unclaimed = result.files().stream().anyMatch(file -> file.outcome() == FileFate.Outcome.UNCLAIMED);
    }

    /** The file to import, if a gradebook was given. */
    public Optional<String> gradebook() {
        return register.gradebook().map(book -> {
            List<GradebookFormat.Line> lines = new ArrayList<>();
            for (ClassResult.Row row : result.rows()) {
                if (whyLeftOut(book, row).isEmpty()) {
                    Gradebook.Member member = register.rowOf(row.student().id()).orElseThrow();
                    lines.add(new GradebookFormat.Line(
                            member.row(), cell(book, row).orElseThrow()));
                }
            }
            return book.importFile(lines);
        });
    }

    /** The ids of those who have no row in the import, under the reason for it. */
    public Map<String, List<String>> leftOut() {
        Map<String, List<String>> leftOut = new LinkedHashMap<>();
        register.gradebook().ifPresent(book -> {
            for (ClassResult.Row row : result.rows()) {
                whyLeftOut(book, row)
                        .ifPresent(reason -> leftOut.computeIfAbsent(reason, any -> new ArrayList<>())
                                .add(row.student().id()));
            }
        });
        return leftOut;
    }

    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        register.gradebook().ifPresent(book -> {
            result.rows().stream()
                    .map(row -> row.grade().outOf())
                    .distinct()
                    .forEach(outOf -> scaling(book.column(), outOf).ifPresent(notes::add));
            book.members().stream()
                    .filter(member -> !register.isJoined(member))
                    .forEach(member -> notes.add(book.path() + ":"
                            + member.row().line() + ": " + member.person().describe()
                            + " matches no one student on the roster, so gets no grade. To join them, put `senders: {"
                            + member.person().key() + ": ID}` under the set."));
        });
        List<String> unreachable = result.rows().stream()
                .filter(row -> isSettled(row)
                        && !row.sheet().file().isEmpty()
                        && returnName(row).isEmpty())
                .map(row -> row.student().id())
                .toList();
        if (download.lms() == Lms.CANVAS && !unreachable.isEmpty()) {
            notes.add("Canvas takes zipped feedback only in place of a text or HTML upload. Attach it by hand for "
                    + String.join(", ", unreachable) + ".");
        }
        return notes;
    }

    /** The zip of the feedback in a folder, if the LMS takes one and anybody's is ready. */
    public Optional<byte[]> feedbackZip(Path folder) {
        List<ClassResult.Row> rows = result.rows().stream()
                .filter(row -> isSettled(row) && returnName(row).isPresent())
                .toList();
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, StandardCharsets.UTF_8)) {
            for (ClassResult.Row row : rows) {
                String name = returnName(row).orElseThrow();
                zip.putNextEntry(new ZipEntry(name));
                Files.copy(folder.resolve(row.student().id() + name.substring(name.lastIndexOf('.'))), zip);
            }
        } catch (IOException e) {
            throw InputException.of(folder, e);
        }
        return Optional.of(bytes.toByteArray());
    }

    private Optional<String> returnName(ClassResult.Row row) {
        return download.returnName(row.student().id());
    }

    private boolean isSettled(ClassResult.Row row) {
        return row.isSettled(provisional);
    }

    private Optional<String> cell(Gradebook book, ClassResult.Row row) {
        if (row.status() == ClassResult.Status.EXCUSED) {
            return book.excused();
        }
        BigDecimal grade = book.column()
                .most()
                .map(row.grade()::scaledTo)
                .orElse(row.grade().value());
        return Optional.of(GradesCsv.number(grade)).filter(any -> isSettled(row));
    }

    private Optional<String> whyLeftOut(Gradebook book, ClassResult.Row row) {
        if (cell(book, row).isPresent()) {
            Optional<Gradebook.Member> member = register.rowOf(row.student().id());
            return member.isEmpty()
                    ? Optional.of("not in the gradebook")
                    : book.whyClosed(member.get()).filter(any -> row.hasGrade());
        }

        return Optional.of(
                switch (row.status()) {
                    case EXCUSED -> "to excuse by hand in " + book.lms().title();
                    case MISSING ->
                        unclaimed ? "nothing handed in, unless an unclaimed file is theirs" : "nothing handed in";
                    case REVIEW, GRADED -> "in review (--provisional includes them)";
                });
    }

    private static Optional<String> scaling(GradebookFormat.Column column, BigDecimal outOf) {
        if (column.most().isEmpty()) {
            return Optional.of("The gradebook does not say what its column is out of. The grades are out of "
                    + GradesCsv.number(outOf) + "; `out-of` under the set changes that.");
        }
        return column.most()
                .filter(most -> most.compareTo(outOf) != 0)
                .map(most -> "The gradebook's column is out of " + GradesCsv.number(most) + " and the set is out of "
                        + GradesCsv.number(outOf) + ", so the import's grades are scaled.");
    }
}
