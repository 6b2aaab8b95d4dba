package pivotlab.grading;

import java.util.List;
import pivotlab.course.Student;

/** Says who handed in each file of an inbox. */
public interface Sorter {
    /**
     * The attempts, and the files that are part of none.
     *
     * @param notes what the instructor should know about the inbox as a whole
     */
    record Sorted(List<Attempt> attempts, List<FileFate> others, List<String> notes) {}

    Sorted sort(Inbox inbox, List<Student> students);
}
