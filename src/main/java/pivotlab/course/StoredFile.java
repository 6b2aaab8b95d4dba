package pivotlab.course;

import java.nio.file.Path;
import pivotlab.syntax.Encodings;
import pivotlab.syntax.Field;
import pivotlab.syntax.NodeReader;
import pivotlab.syntax.Section;

/** Opens a JSON file that Pivotlab wrote, and refuses one of a later format. */
public final class StoredFile {
    private static final int MOST_BYTES = 500_000_000;

    private StoredFile() {}

    /** {@code mend} says what to do if the file is damaged. */
    public static Section open(Path path, int newestFormat, String mend) {
        Section top = NodeReader.json(path.toString(), Encodings.read(path, MOST_BYTES), mend)
                .section();
        Field format = top.get("format", "1");
        if (format.integer(1, Integer.MAX_VALUE) > newestFormat) {
            throw format.error("this file has format " + format.text()
                    + ", which is newer than this Pivotlab reads; install the newer version");
        }
        return top;
    }
}
