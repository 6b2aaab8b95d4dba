package pivotlab.render;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import pivotlab.syntax.InputException;

/** A LaTeX file in its two parts. The body is without the lines that begin and end the document. */
record LatexDocument(String preamble, String body) {
    static final String BEGIN = "\\begin{document}\n";
    static final String END = "\\end{document}\n";

    /** Absent for a text that is laid out otherwise than the built-in templates do it. */
    static Optional<LatexDocument> of(String text) {
        int begin = text.indexOf(BEGIN);
        return begin < 0 || !text.endsWith(END)
                ? Optional.empty()
                : Optional.of(new LatexDocument(
                        text.substring(0, begin),
                        text.substring(begin + BEGIN.length(), text.length() - END.length())));
    }

    static Optional<LatexDocument> read(Path file) {
        try {
            return of(Files.readString(file));
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }
}
