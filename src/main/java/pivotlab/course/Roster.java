package pivotlab.course;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import pivotlab.syntax.InputException;
import pivotlab.syntax.Spreadsheet;
import pivotlab.syntax.Unreadable;

/** Reads the class list, however a spreadsheet saved it. An LMS's exported gradebook serves as one. */
final class Roster {
    private static final List<String> IDS = List.of(
            "id",
            "studentid",
            "idnumber",
            "studentnumber",
            "studentno",
            "orgdefinedid",
            "userid",
            "username",
            "login",
            "identifier");

    /** In Canvas, "ID" is a number that no student knows. */
    private static final List<String> CANVAS_IDS = List.of("sisuserid", "sisloginid", "id");

    /** Moodle's "Identifier" changes with each assignment. */
    private static final List<String> MOODLE_IDS = List.of("idnumber", "username", "emailaddress");

    private static final Pattern SPREADSHEET_NUMBER = Pattern.compile("\\d(?:[.,]\\d+)?E\\+\\d+|\\d+\\.0+");

    private final String file;

    private Roster(String file) {
        this.file = file;
    }

    static List<Student> read(Path path) {
        return new Roster(path.toString()).students(Spreadsheet.read(path, IDS, "id,name,email"));
    }

    private List<Student> students(Spreadsheet table) {
        Spreadsheet.Row header = table.header();
        int id = idColumn(table);
        int name = header.find(List.of("name", "fullname", "studentname", "student"));
        int first = header.find(List.of("firstname", "givenname", "first"));
        int last = header.find(List.of("lastname", "surname", "familyname", "last"));
        int email = header.find(List.of("email", "emailaddress", "mail"));
        boolean canvas = isCanvas(header);
        List<Student> students = new ArrayList<>();
        Map<String, Integer> lineOfId = new HashMap<>();
        for (Spreadsheet.Row row : table.rows()) {
            String fullName = name >= 0 ? row.cell(name) : (row.cell(first) + " " + row.cell(last)).strip();
            if (canvas
                    && (row.cell(header.find(List.of("id"))).isEmpty()
                            || fullName.matches("Student, Test|Test Student"))) {
                continue;
            }
            String studentId = id(row, row.cell(id));
            Integer earlier = lineOfId.put(studentId.toLowerCase(Locale.ROOT), row.line());
            if (earlier != null) {
                throw new InputException(
                        file,
                        row.line(),
                        "the id " + studentId + " is already on line " + earlier + "; give each student one row");
            }
            String shown = canvas ? fullName.replaceFirst("^([^,]+), ([^,]+)$", "$2 $1") : fullName;
            students.add(new Student(studentId, shown, row.cell(email)));
        }
        if (students.isEmpty()) {
            throw new InputException(
                    file, header.line(), "the roster has no students; add a row for each below this header");
        }
        return students;
    }

    /** The first column of ids that is not empty throughout. */
    private int idColumn(Spreadsheet table) {
        Spreadsheet.Row header = table.header();
        List<String> names = IDS;
        if (isCanvas(header)) {
            names = CANVAS_IDS;
        } else if (header.find(List.of("lastmodifiedgrade")) >= 0) {
            names = MOODLE_IDS;
        }
        for (String name : names) {
            int column = header.find(List.of(name));
            if (table.rows().stream().anyMatch(row -> !row.cell(column).matches("#?"))) {
                return column;
            }
        }
        return header.find(names);
    }

    private static boolean isCanvas(Spreadsheet.Row header) {
        return header.find(List.of("sisloginid")) >= 0 && header.find(List.of("id")) >= 0;
    }

    private String id(Spreadsheet.Row row, String cell) {
        // Brightspace puts a # before each id.
        String id = Spreadsheet.unprotected(cell);
        id = id.startsWith("#") ? id.substring(1) : id;
        if (id.isEmpty()) {
            throw new InputException(file, row.line(), "this row has no id; add it, or remove the row");
        }
        if (SPREADSHEET_NUMBER.matcher(id).matches()) {
            throw new InputException(
                    file,
                    row.line(),
                    "a spreadsheet has turned this id into the number " + id
                            + "; format the column as text, and enter the ids again");
        }
        if (!Course.isSafeName(id)) {
            throw new InputException(
                    file,
                    row.line(),
                    "the id " + Unreadable.quote(id) + " cannot be a file's name; use letters, digits and "
                            + ". _ - @ + only, with a letter or digit at each end");
        }
        return id;
    }
}
