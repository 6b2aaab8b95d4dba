package pivotlab.document;

import java.util.List;
import pivotlab.syntax.Unreadable;

/** What a handed-in file holds, in reading order. */
public record Document(List<Block> blocks) {
    /**
     * Reads a file of any kind, which it tells by the content.
     *
     * @throws Unreadable if the file is damaged, too large, or holds no text
     */
    public static Document read(byte[] bytes) {
        return Formats.read(bytes);
    }

    /** Reads plain text, Markdown or LaTeX. Every line keeps its number, and text with no macros stays as it is. */
    public static Document of(String text) {
        if (text.indexOf('\\') < 0) {
            return plain(text);
        }
        return TexFile.isWhole(text) ? TexFile.read(text) : plain(Macros.expand(text, 0));
    }

    private static Document plain(String text) {
        return new Document(List.of(new Block.Paragraph(1, text)));
    }

    /** The blocks, each starting on its own line. */
    public String text() {
        if (blocks.size() == 1 && blocks.get(0).line() == 1) {
            return blocks.get(0).text();
        }
        StringBuilder text = new StringBuilder();
        int line = 1;
        for (Block block : blocks) {
            String lines = block.text();
            text.append("\n".repeat(Math.max(0, block.line() - line)))
                    .append(lines)
                    .append('\n');
            line = Math.max(line, block.line()) + Strings.count(lines, '\n') + 1;
        }
        return text.toString();
    }
}
