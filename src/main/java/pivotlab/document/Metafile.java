package pivotlab.document;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import pivotlab.syntax.Encodings;

/** An equation that LibreOffice saved as a Windows metafile, which lists its characters and rules with their places. */
final class Metafile {
    private static final int HEADER = 18;
    private static final int FONT = 0x2FB;
    private static final int TEXT = 0x521;
    private static final int SPACED_TEXT = 0xA32;
    private static final int RECTANGLE = 0x41B;
    private static final int ESCAPE = 0x626;
    /** Records that set colours, pens, modes and the frame, and draw nothing. */
    private static final Set<Integer> SETTINGS = Set.of(
            0, 0x1E, 0x102, 0x103, 0x104, 0x107, 0x127, 0x12D, 0x12E, 0x1F0, 0x201, 0x209, 0x20B, 0x20C, 0x2FA, 0x2FC,
            0x416);
    /** The file gives no widths, and a digit is about this share of the font's size. */
    private static final double WIDTH = 0.62;

    private final List<Glyph> glyphs = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private double size;
    private int outlinesToSkip;

    private Metafile() {}

    /** Nothing, if the file draws anything else. */
    static Optional<String> latex(byte[] bytes, Budget budget) {
        Metafile file = new Metafile();
        ByteBuffer all = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        try {
            for (int at = HEADER; at < bytes.length; at += 2 * all.getInt(at)) {
                ByteBuffer data = all.slice(at + 6, 2 * all.getInt(at) - 6).order(ByteOrder.LITTLE_ENDIAN);
                budget.keep(1L + data.limit() / 100);
                if (!file.draw(all.getChar(at + 4), data)) {
                    return Optional.empty();
                }
            }
        } catch (IndexOutOfBoundsException e) {
            return Optional.empty();
        }
        List<TextLine> lines = new Layout(file.glyphs, file.rules, budget).lines();
        String latex = lines.stream().map(TextLine::latex).collect(Collectors.joining("\n"));
        return lines.size() == 1 && latex.indexOf(Characters.UNKNOWN) < 0 ? Optional.of(latex) : Optional.empty();
    }

    private boolean draw(int kind, ByteBuffer data) {
        switch (kind) {
            case FONT -> size = Math.abs(data.getShort(0));
            case TEXT -> {
                int length = data.getChar(0);
                int end = 2 + length + length % 2;
                text(narrow(data, 2, length), data.getShort(end + 2), data.getShort(end));
            }
            case SPACED_TEXT ->
                text(
                        narrow(data, (data.getChar(6) & 6) == 0 ? 8 : 16, data.getChar(4)),
                        data.getShort(2),
                        data.getShort(0));
            case RECTANGLE ->
                rules.add(new Rule(data.getShort(6), data.getShort(2), (data.getShort(0) + data.getShort(4)) / 2.0));
            case ESCAPE -> escape(data);
            default -> {
                return SETTINGS.contains(kind) || outlinesToSkip-- > 0;
            }
        }
        return true;
    }

    /** Text outside the code page is drawn as outlines, after a comment that gives it in Unicode. */
    private void escape(ByteBuffer data) {
        if (data.limit() < 32 || data.getChar(4) != 0x4F4F || data.getInt(14) != 2) {
            return;
        }
        int length = data.getInt(26);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < length; i++) {
            text.append(data.getChar(30 + 2 * i));
        }
        text(text.toString(), data.getInt(18), data.getInt(22));
        outlinesToSkip = data.getInt(data.limit() - 4);
    }

    private static String narrow(ByteBuffer data, int start, int length) {
        return Encodings.WINDOWS.decode(data.slice(start, length)).toString();
    }

    private void text(String text, int x, int baseline) {
        glyphs.add(Glyph.of(Characters.plain(text), x, x + WIDTH * size * text.length(), baseline, size));
    }
}
