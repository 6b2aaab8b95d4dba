package pivotlab.lms;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import pivotlab.cli.Run;
import pivotlab.syntax.Spreadsheet;
import pivotlab.testing.Folder;

/** A course of invented students whose set, of two problems and 20 points, has been issued. */
final class Week {
    static final String ROSTER = """
            id,name,email
            00101,Mara Quill,mquill@example.edu
            00102,Zoë O'Brien-Łuk,zoe_ob@example.edu
            00103,Wei Li,wli@example.edu
            00104,Wei Li,wli2@example.edu
            00105,Tomas van der Berg,tberg@example.edu
            """;

    final Folder course;

    /** The settings are lines for the set. */
    Week(Path root, String... settings) {
        course = Folder.course(root, 1, Map.of("one", "type: simplex\nrandom:", "two", "type: eta\nrandom:"));
        course.write("submissions/roster.csv", ROSTER);
        set("title: Homework 3");
        Stream.of(settings).forEach(this::set);
        Run.in(course, "generate").succeeds();
    }

    void set(String setting) {
        course.edit("grading-config.yml", "    problems:", "    " + setting + "\n    problems:");
    }

    /** Worth 20. */
    String right(String id) {
        return course.read("out/hw/key/" + id + "/answers.txt");
    }

    /** Worth 19: the value is one of three conclusions, which are 30% of its problem, and a 0 is no slip. */
    String slipped(String id) {
        return right(id).replaceFirst("value: .*", "value: 0");
    }

    /** Worth 10. */
    String half(String id) {
        return right(id).substring(0, right(id).indexOf("[2]"));
    }

    /** A zip of names and their texts, in turn. */
    Path zip(String... namesAndTexts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
                zip.write(namesAndTexts[i + 1].getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return course.write("downloads/all.zip", bytes.toByteArray());
    }

    Run grade(Object... arguments) {
        return Run.in(course, "grade", arguments).succeeds();
    }

    /** Each student's grade, or their status if it is not settled. */
    List<String> grades(Object... arguments) {
        return grade(Stream.concat(Stream.of("--json"), Stream.of(arguments)).toArray()).json().stream()
                .map(row -> row.get("status").asText().equals("graded")
                        ? row.get("grade").asText()
                        : row.get("status").asText())
                .toList();
    }

    List<String> imported() {
        return course.read("out/hw/gradebook.csv").lines().toList();
    }

    Map<String, String> feedbackZip() {
        Map<String, String> files = new TreeMap<>();
        try (ZipFile zip = new ZipFile(course.path("out/hw/feedback.zip").toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                files.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return files;
    }

    /** What {@code files.csv} says of each file, in the order of their names. */
    List<String> outcomes() {
        return Spreadsheet.read(course.path("out/hw/files.csv"), List.of("file"), "").rows().stream()
                .map(row -> (row.cell(1) + " " + row.cell(2)).strip())
                .toList();
    }
}
