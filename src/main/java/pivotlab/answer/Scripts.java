package pivotlab.answer;

import pivotlab.syntax.Texts;

/** Gives subscripts and superscripts one spelling: {@code x12}, {@code x_ij}, {@code x3_plus}, {@code B^-1}. */
final class Scripts {
    private static final int LONGEST = 20;

    private final String line;
    private final StringBuilder plain = new StringBuilder();
    private int at;

    private Scripts(String line) {
        this.line = line;
    }

    static String plain(String line) {
        Scripts scripts = new Scripts(line);
        while (scripts.at < line.length()) {
            char character = line.charAt(scripts.at);
            boolean taken =
                    switch (character) {
                        case '_' -> scripts.subscript() || scripts.mixedNumber();
                        case '^' -> scripts.superscript();
                        case '[', '(' -> scripts.bracketedIndex() || scripts.pythonFraction() || scripts.numpyNumber();
                        default -> false;
                    };
            if (!taken) {
                scripts.plain.append(character);
                scripts.at++;
            }
        }
        return scripts.plain.toString();
    }

    private boolean subscript() {
        String stem = wordBefore();
        if (stem.isEmpty() || !Texts.isLatin(stem.charAt(stem.length() - 1))) {
            return false;
        }
        int closing = closing(at + 1);
        if (closing > 0 && (stem.equalsIgnoreCase("max") || stem.equalsIgnoreCase("min"))) {
            plain.append(' ');
            at = closing + 1;
            return true;
        }
        int end = closing > 0 ? closing + 1 : endOfWord(at + 1);
        String index = closing > 0 ? packed(line.substring(at + 2, closing)) : line.substring(at + 1, end);
        if (index.isEmpty() || !index.chars().allMatch(Character::isLetterOrDigit)) {
            return false;
        }
        boolean isBare = Texts.isDigit(index.charAt(0)) && !index.contains("i") && !index.contains("j");
        boolean isLoneIndex = (index.equals("i") || index.equals("j")) && !stem.equals("sum");
        plain.append(isBare || isLoneIndex ? "" : "_").append(index);
        at = end;
        // In x_{1}x_{2} the braces end the name.
        plain.append(closing > 0 && end < line.length() && Character.isLetterOrDigit(line.charAt(end)) ? " " : "");
        return true;
    }

    /** A calculator shows 2 1/3 as {@code 2_1_3} or {@code 2_1/3}. */
    private boolean mixedNumber() {
        int whole = Markup.startOfWholeNumber(plain);
        int bar = endOfDigits(at + 1);
        if (whole == plain.length() || bar == at + 1) {
            return false;
        }
        int end = line.startsWith("_", bar) || line.startsWith("/", bar) ? endOfDigits(bar + 1) : bar;
        if (end <= bar + 1) {
            plain.append('/');
            at++;
            return true;
        }
        plain.insert(whole, '(').append('+').append(line, at + 1, bar);
        plain.append('/').append(line, bar + 1, end).append(')');
        at = end;
        return true;
    }

    private boolean superscript() {
        int closing = closing(at + 1);
        int end = closing > 0 ? closing + 1 : Math.min(line.length(), at + 2);
        String power = closing > 0 ? line.substring(at + 2, closing).strip() : line.substring(at + 1, end);
        boolean isSign = (power.equals("+") || power.equals("-")) && (closing > 0 || endOfDigits(end) == end);
        if (isSign && !wordBefore().isEmpty()) {
            at = end;
            if (line.startsWith("_", at)) {
                subscript();
            }
            plain.append(power.equals("+") ? "_plus" : "_minus");
            return true;
        }
        if (power.equals("*") || power.startsWith("'")) {
            at = end;
            // The subscript of x^*_1 belongs to the name.
            if (line.startsWith("_", at)) {
                subscript();
            }
            plain.append(power);
            return true;
        }
        boolean isSimple = power.equals("T") || Words.isDigits(power.startsWith("-") ? power.substring(1) : power);
        if (closing > 0 && isSimple) {
            at = end;
            plain.append('^').append(power).append(endOfWord(end) > end ? " " : "");
        }
        return closing > 0 && isSimple;
    }

    /** {@code x[1]}, {@code x[1][2]}, {@code x[i, j]} and {@code x(i, j)}. */
    private boolean bracketedIndex() {
        String stem = wordBefore();
        int closing = closing(at);
        if (stem.isEmpty() || closing < 0) {
            return false;
        }
        String inside = line.substring(at + 1, closing);
        String index = packed(inside);
        boolean isSquare = line.charAt(at) == '[';
        boolean ofLetters = !index.isEmpty() && index.chars().allMatch(letter -> "ijk".indexOf(letter) >= 0);
        // Alone after its name, "x[2, 3]" may be a vector.
        boolean isTerm = closing + 1 < line.length() || plain.length() > stem.length();
        boolean areIndices =
                isTerm && stem.length() == 1 && inside.contains(",") && inside.length() < 3 * index.length();
        if (isSquare && Words.isDigits(areIndices ? index : inside)) {
            plain.append(index);
        } else if (ofLetters && (stem.length() == 1 || (isSquare && stem.contains("_")))) {
            plain.append(stem.length() == 1 ? "_" : "").append(index);
        } else {
            return false;
        }
        at = closing + 1;
        return true;
    }

    private boolean pythonFraction() {
        String name = wordBefore();
        int closing = closing(at);
        int comma = line.indexOf(',', at);
        if (!(name.equals("Fraction") || name.equals("Rational")) || comma < 0 || comma > closing) {
            return false;
        }
        dropFunction(name);
        plain.append(line.substring(at + 1, comma).strip()).append('/');
        plain.append(line.substring(comma + 1, closing).strip());
        at = closing + 1;
        return true;
    }

    /** NumPy prints 2.5 as {@code np.float64(2.5)}. */
    private boolean numpyNumber() {
        String name = wordBefore();
        int closing = closing(at);
        if (!(name.equals("float64") || name.equals("int64")) || closing < 0) {
            return false;
        }
        dropFunction(name);
        plain.append(line, at + 1, closing);
        at = closing + 1;
        return true;
    }

    /** Takes the name of a function, with that of its module, off the end of the text so far. */
    private void dropFunction(String name) {
        plain.setLength(plain.length() - name.length());
        if (plain.length() > 0 && plain.charAt(plain.length() - 1) == '.') {
            plain.setLength(plain.length() - 1);
            plain.setLength(plain.length() - wordBefore().length());
        }
    }

    /** The name that the text so far ends in, which may be empty. */
    private String wordBefore() {
        int start = plain.length();
        while (start > 0 && plain.length() - start < LONGEST && isInName(plain.charAt(start - 1))) {
            start--;
        }
        while (start < plain.length() && !Character.isLetter(plain.charAt(start))) {
            start++;
        }
        return plain.substring(start);
    }

    private static boolean isInName(char character) {
        return Character.isLetterOrDigit(character) || character == '_';
    }

    /** Where a short bracket that opens here closes, or -1. */
    private int closing(int opening) {
        int kind = opening < line.length() ? "([{".indexOf(line.charAt(opening)) : -1;
        int limit = kind < 0 ? 0 : Math.min(line.length(), opening + 2 * LONGEST);
        for (int i = opening + 1; i < limit && line.charAt(i) != line.charAt(opening); i++) {
            if (line.charAt(i) == ")]}".charAt(kind)) {
                return i;
            }
        }
        return -1;
    }

    private static String packed(String index) {
        return index.replace(" ", "").replace(",", "").replace("_", "");
    }

    private int endOfWord(int start) {
        int end = start;
        while (end < line.length() && Character.isLetterOrDigit(line.charAt(end))) {
            end++;
        }
        return end;
    }

    private int endOfDigits(int start) {
        int end = start;
        while (end < line.length() && Texts.isDigit(line.charAt(end))) {
            end++;
        }
        return end;
    }
}
