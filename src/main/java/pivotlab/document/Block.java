package pivotlab.document;

import java.util.List;
import java.util.stream.Collectors;

/** One part of a document. */
public sealed interface Block {
    /** Where it starts in {@link Document#text()}, counting from 1. */
    int line();

    /** Its lines, with no line feed after the last. */
    String text();

    /** The words of a heading, with no markup. */
    record Heading(int line, String text) implements Block {}

    /** Running text, with any equations as LaTeX between dollar signs. A file of plain text is one paragraph. */
    record Paragraph(int line, String text) implements Block {}

    /** An equation that has a line to itself. */
    record Formula(int line, String latex) implements Block {
        @Override
        public String text() {
            return "$" + latex + "$";
        }
    }

    /** Rows of cells. No cell holds a tab or a line feed. */
    record Table(int line, List<List<String>> rows) implements Block {
        @Override
        public String text() {
            return rows.stream().map(row -> String.join("\t", row)).collect(Collectors.joining("\n"));
        }
    }

    /** Something that may hold an answer and cannot be read, such as "a picture". */
    record Unread(int line, String what) implements Block {
        /** Starts the line that stands for it: Unicode's object replacement character. */
        public static final char MARK = '\uFFFC';

        static final String PICTURE = "a picture";
        static final String DRAWING = "a drawing";
        static final String OBJECT = "an embedded object";
        static final String COMMENT = "a comment in the margin";

        @Override
        public String text() {
            return MARK + what;
        }
    }
}
