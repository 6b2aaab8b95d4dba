package pivotlab.document;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pivotlab.document.Block.Unread;
import pivotlab.document.Characters.Shift;

/** Reads Rich Text Format. */
final class RtfFile {
    static final Set<String> WITHDRAWING = Set.of("strike", "striked", "deleted", "v");

    private static final Set<String> SKIPPED = Set.of(
            "colortbl",
            "stylesheet",
            "info",
            "header",
            "headerl",
            "headerr",
            "headerf",
            "footer",
            "footerl",
            "footerr",
            "footerf",
            "nonshppict",
            "nonesttables",
            "listtable",
            "listoverridetable",
            "xe",
            "tc");
    private static final Map<String, String> CHARACTERS = Map.of(
            "line",
            "\n",
            "page",
            "\n",
            "tab",
            "\t",
            "endash",
            "-",
            "emdash",
            "-",
            "bullet",
            "*",
            "emspace",
            " ",
            "enspace",
            " ",
            "rquote",
            "'",
            "nestcell",
            "\t");

    /** What a pair of braces scopes. */
    private static final class State {
        private final Set<String> withdrawnBy = new HashSet<>();
        private Shift shift = Shift.NONE;
        private boolean symbolFont;
        private boolean inTable;

        State copy() {
            State copy = new State();
            copy.withdrawnBy.addAll(withdrawnBy);
            copy.shift = shift;
            copy.symbolFont = symbolFont;
            copy.inTable = inTable;
            return copy;
        }
    }

    private final Budget budget;
    private final Set<Integer> symbolFonts;
    private final Blocks out;
    private final List<List<Blocks>> rows = new ArrayList<>();
    private List<Blocks> row = new ArrayList<>();
    /** Only the word that ends some text tells whether it was a paragraph or a cell. */
    private Blocks open;

    private RtfFile(Budget budget, Set<Integer> symbolFonts) {
        this.budget = budget;
        this.symbolFonts = symbolFonts;
        out = new Blocks(budget);
        open = out.inner();
    }

    static Document read(String rtf) {
        Budget budget = new Budget();
        return new RtfFile(budget, new HashSet<>())
                .whole(RtfGroup.parse(rtf, budget))
                .document();
    }

    private Blocks whole(RtfGroup group) {
        items(group, new State());
        endParagraph();
        return out;
    }

    private void items(RtfGroup group, State state) {
        for (RtfGroup.Item item : group.items()) {
            if (item instanceof RtfGroup.Word word) {
                word(word, state);
            } else if (item instanceof RtfGroup.Inner inner) {
                group(inner.group(), state.copy());
            } else if (item instanceof RtfGroup.Text text && state.withdrawnBy.isEmpty()) {
                open.text(state.symbolFont ? symbols(text.text()) : text.text(), state.shift);
            }
        }
    }

    private static String symbols(String text) {
        StringBuilder symbols = new StringBuilder();
        text.chars().forEach(code -> symbols.append(code < 0x100 ? Characters.symbol(code) : (char) code));
        return symbols.toString();
    }

    private void group(RtfGroup group, State state) {
        String name = group.name();
        if (name.equals("fonttbl")) {
            group.groups().stream()
                    .filter(font -> font.text().strip().startsWith("Symbol"))
                    .forEach(font -> font.word("f").ifPresent(number -> symbolFonts.add(number.number())));
        } else if (name.equals("listtext") || name.equals("pntext")) {
            open.label(group.text(), true);
        } else if (name.equals("nesttableprops")) {
            open.endLine();
        } else if (!object(group, state.withdrawnBy.isEmpty() ? open : out.inner())
                && !group.isOptional()
                && !SKIPPED.contains(name)) {
            items(group, state);
        }
    }

    /** Reads a group that is not running text, and says whether it was one. */
    private boolean object(RtfGroup group, Blocks into) {
        switch (group.name()) {
            case "mmath", "moMath", "moMathPara" ->
                RtfMath.latex(group, budget)
                        .ifPresentOrElse(into::math, () -> into.unread("an equation that was saved as a picture"));
            case "pict", "shppict", "NeXTGraphic" -> into.unread(Unread.PICTURE);
            case "object" -> into.unread(Unread.OBJECT);
            case "annotation" -> into.unread(Unread.COMMENT);
            case "fldinst" -> DocxFile.field(group.text(), into);
            case "footnote" -> into.footnote(new RtfFile(budget, symbolFonts).whole(group));
            case "shp", "shpgrp", "do" -> {
                List<RtfGroup> boxes = group.find("shptxt");
                boxes.forEach(box -> into.textBox(new RtfFile(budget, symbolFonts).whole(box)));
                if (boxes.isEmpty()) {
                    into.unread(group.find("pict").isEmpty() ? Unread.DRAWING : Unread.PICTURE);
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void word(RtfGroup.Word word, State state) {
        switch (word.name()) {
            case "par", "sect" -> {
                if (state.inTable) {
                    open.endLine();
                } else {
                    endParagraph();
                }
            }
            case "cell" -> {
                row.add(open);
                open = out.inner();
            }
            case "row" -> endRow();
            case "pard" -> state.inTable = false;
            case "intbl" -> state.inTable = true;
            case "outlinelevel" -> {
                if (word.number() < 9) {
                    open.markHeading();
                }
            }
            case "f" -> state.symbolFont = symbolFonts.contains(word.number());
            case "super" -> state.shift = Shift.RAISED;
            case "sub" -> state.shift = Shift.LOWERED;
            case "nosupersub" -> state.shift = Shift.NONE;
            case "plain" -> {
                state.withdrawnBy.clear();
                state.shift = Shift.NONE;
                state.symbolFont = false;
            }
            default -> other(word, state);
        }
    }

    private void other(RtfGroup.Word word, State state) {
        if (WITHDRAWING.contains(word.name()) && word.number() != 0) {
            state.withdrawnBy.add(word.name());
        } else if (WITHDRAWING.contains(word.name())) {
            state.withdrawnBy.remove(word.name());
        } else if (CHARACTERS.containsKey(word.name())
                && (state.withdrawnBy.isEmpty() || word.name().equals("line"))) {
            open.text(CHARACTERS.get(word.name()));
        }
    }

    private void endRow() {
        rows.add(row);
        row = new ArrayList<>();
    }

    private void endParagraph() {
        if (!row.isEmpty()) {
            endRow();
        }
        out.table(rows);
        rows.clear();
        out.append(open);
        open = out.inner();
    }
}
