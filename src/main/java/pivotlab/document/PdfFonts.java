package pivotlab.document;

import java.awt.geom.GeneralPath;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.fontbox.util.BoundingBox;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.apache.pdfbox.pdmodel.font.PDSimpleFont;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.pdmodel.font.PDVectorFont;

/** What a PDF's glyphs mean. It offers PDFBox no stand-in fonts, for which that would search the whole machine. */
final class PdfFonts implements FontMapper {
    /** TeX's tall brackets: the whole one, and then its top, middle and bottom pieces. */
    private static final Map<String, String> BRACKETS = Map.of(
            "parenleft",
            "(⎛⎜⎝",
            "parenright",
            ")⎞⎟⎠",
            "bracketleft",
            "[⎡⎢⎣",
            "bracketright",
            "]⎤⎥⎦",
            "braceleft",
            "{⎧⎨⎩",
            "braceright",
            "}⎫⎬⎭");

    private static final Map<String, String> NAMES = Map.of(
            "summationtext",
            "∑",
            "summationdisplay",
            "∑",
            "braceex",
            "⎪",
            "vextendsingle",
            "|",
            "prime",
            "′",
            "lessorequalslant",
            "≤",
            "greaterorequalslant",
            "≥",
            "negationslash",
            "\u0338",
            "epsilon1",
            "ε",
            "mapsto",
            "");
    /** Where the T1 encoding differs from ASCII. */
    private static final Map<Integer, String> CORK =
            Map.of(16, "“", 17, "”", 21, "–", 22, "—", 27, "ff", 28, "fi", 29, "fl", 30, "ffi", 31, "ffl", 136, "•");

    private static final List<String> TYPEWRITERS = List.of("CMTT", "SFTT", "Mono", "Courier", "Consolas", "Menlo");

    static String text(PDFont font, int code) {
        String name = font instanceof PDSimpleFont simple && simple.getEncoding() != null
                ? simple.getEncoding().getName(code)
                : "";
        for (Map.Entry<String, String> bracket : BRACKETS.entrySet()) {
            if (name.startsWith(bracket.getKey())) {
                int piece =
                        switch (name.substring(bracket.getKey().length())) {
                            case "tp" -> 1;
                            case "ex", "mid" -> 2;
                            case "bt" -> 3;
                            default -> 0;
                        };
                return bracket.getValue().substring(piece, piece + 1);
            }
        }
        if (NAMES.containsKey(name)) {
            return NAMES.get(name);
        }
        // pdfTeX's bitmap fonts name each glyph by its code.
        if (font instanceof PDType3Font && name.equals("a" + code)) {
            return CORK.getOrDefault(
                    code, String.valueOf(code >= ' ' && code < 127 ? (char) code : Characters.UNKNOWN));
        }
        String unicode = font.toUnicode(code);
        String plain = unicode == null ? String.valueOf(Characters.UNKNOWN) : Characters.plain(unicode);
        return plain.chars().anyMatch(each -> Character.getType(each) == Character.PRIVATE_USE || each < '\t')
                ? String.valueOf(Characters.UNKNOWN)
                : plain;
    }

    static boolean isTypewriter(PDFont font) {
        String name = String.valueOf(font.getName());
        return TYPEWRITERS.stream().anyMatch(name::contains);
    }

    /** The bounds of a glyph's ink, in thousandths of its size, if the file holds its outline. */
    static Optional<Rectangle2D> ink(PDFont font, int code) throws IOException {
        return font.isEmbedded() && !font.isDamaged() && font instanceof PDVectorFont outlines
                ? Optional.of(outlines.getNormalizedPath(code).getBounds2D()).filter(box -> box.getHeight() > 0)
                : Optional.empty();
    }

    @Override
    public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
        return new FontMapping<>(null, false);
    }

    @Override
    public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
        return new FontMapping<>(new Blank(), false);
    }

    @Override
    public CIDFontMapping getCIDFont(String name, PDFontDescriptor descriptor, PDCIDSystemInfo system) {
        return new CIDFontMapping(null, null, false);
    }

    /** A font with no outlines. The widths, which are all that reading needs, come from the file. */
    private static final class Blank implements FontBoxFont {
        @Override
        public String getName() {
            return "Blank";
        }

        @Override
        public BoundingBox getFontBBox() {
            return new BoundingBox();
        }

        @Override
        public List<Number> getFontMatrix() {
            return List.of(0.001f, 0, 0, 0.001f, 0, 0);
        }

        @Override
        public GeneralPath getPath(String name) {
            return new GeneralPath();
        }

        @Override
        public float getWidth(String name) {
            return 500;
        }

        @Override
        public boolean hasGlyph(String name) {
            return true;
        }
    }
}
