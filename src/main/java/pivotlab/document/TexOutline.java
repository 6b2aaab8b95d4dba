package pivotlab.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The blocks of a LaTeX file, each on the line where its source stands. */
final class TexOutline {
    /** What gave a block: a number counts only if nothing plainer numbers the problems. */
    enum Origin {
        TEXT,
        SECTION_NUMBER,
        ITEM_NUMBER
    }

    private record Placed(Block block, Origin origin) {}

    private static final Set<String> PROBLEMS =
            Set.of("problem", "prob", "exercise", "question", "task", "homeworkproblem");

    private final List<Placed> placed = new ArrayList<>();
    private final List<Block> waiting = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private int line = 1;

    static boolean isProblem(String environment) {
        return PROBLEMS.contains(environment.toLowerCase(Locale.ROOT).replace("*", ""));
    }

    void append(String characters) {
        text.append(characters);
    }

    void append(char character) {
        if (character == '\n') {
            endText();
            line++;
        } else {
            text.append(character);
        }
    }

    void heading(String words, Origin origin) {
        endText();
        if (!words.isBlank()) {
            placed.add(new Placed(new Block.Heading(line, words.strip()), origin));
        }
    }

    /** Adds a block after the text of this line. */
    void hang(Block block) {
        waiting.add(block);
    }

    private void endText() {
        String words = TexComments.unshield(text.toString()).stripTrailing();
        if (!words.isBlank()) {
            placed.add(new Placed(new Block.Paragraph(line, Characters.withoutNumberSigns(words)), Origin.TEXT));
        }
        waiting.forEach(block -> placed.add(new Placed(Blocks.at(line, block), Origin.TEXT)));
        waiting.clear();
        text.setLength(0);
    }

    /** Where one line gives two blocks, a heading moves up if there is room, and otherwise the rest moves down. */
    Document document() {
        endText();
        Origin numbers = numbering();
        List<Block> kept = placed.stream()
                .filter(each -> each.origin() == Origin.TEXT || each.origin() == numbers)
                .map(Placed::block)
                .toList();
        List<Block> blocks = new ArrayList<>();
        int free = 1;
        for (int i = 0; i < kept.size(); i++) {
            Block block = kept.get(i);
            boolean shares = block instanceof Block.Heading
                    && i + 1 < kept.size()
                    && kept.get(i + 1).line() == block.line();
            int at = Math.max(free, block.line() - (shares ? 1 : 0));
            blocks.add(Blocks.at(at, block));
            free = at + 1;
        }
        return new Document(List.copyOf(blocks));
    }

    private Origin numbering() {
        if (placed.stream().anyMatch(each -> each.origin() == Origin.TEXT && ListLabels.startsProblem(each.block()))) {
            return Origin.TEXT;
        }
        List<Integer> items = numbers(Origin.ITEM_NUMBER);
        boolean itemsFit = !items.isEmpty() && Set.copyOf(items).size() == items.size();
        return itemsFit && numbers(Origin.SECTION_NUMBER).size() < 2 ? Origin.ITEM_NUMBER : Origin.SECTION_NUMBER;
    }

    private List<Integer> numbers(Origin origin) {
        return placed.stream()
                .filter(each -> each.origin() == origin)
                .map(each -> ListLabels.bareNumber(each.block().text()))
                .toList();
    }
}
