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

/** Reads the class list, however a spreadsheet saved it. */
final class Roster {
    private static final List<String> IDS =
            List.of("id", "studentid", "idnumber", "studentnumber", "studentno", "userid", "username", "login");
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
        int id = header.find(IDS);
        int name = header.find(List.of("name", "fullname", "studentname", "student"));
        int first = header.find(List.of("firstname", "givenname", "first"));
        int last = header.find(List.of("lastname", "surname", "familyname", "last"));
        int email = header.find(List.of("email", "emailaddress", "mail"));
        List<Student> students = new ArrayList<>();
        Map<String, Integer> lineOfId = new HashMap<>();
        for (Spreadsheet.Row row : table.rows()) {
            String studentId = id(row, row.cell(id));
            Integer earlier = lineOfId.put(studentId.toLowerCase(Locale.ROOT), row.line());
            if (earlier != null) {
                throw new InputException(
                        file,
                        row.line(),
                        "the id " + studentId + " is already on line " + earlier + "; give each student one row");
            }
            String fullName = name >= 0 ? row.cell(name) : (row.cell(first) + " " + row.cell(last)).strip();
            students.add(new Student(studentId, fullName, row.cell(email)));
        }
        if (students.isEmpty()) {
            throw new InputException(
                    file, header.line(), "the roster has no students; add a row for each below this header");
        }
        return students;
    }

    private String id(Spreadsheet.Row row, String cell) {
        String id = Spreadsheet.unprotected(cell);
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
