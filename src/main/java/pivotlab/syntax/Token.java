package pivotlab.syntax;

/** One word of a formula. {@code spaced} says whether a space comes before it. */
sealed interface Token {
    String text();

    boolean spaced();

    /** A whole number or a decimal. */
    record Digits(String text, boolean spaced, Numeral numeral) implements Token {
        boolean isWhole() {
            return text.chars().allMatch(Character::isDigit);
        }
    }

    /** A variable, or any other word. */
    record Name(String text, boolean spaced) implements Token {}

    /** An operator, a bracket or a stray character; empty at the end of the text. */
    record Symbol(String text, boolean spaced) implements Token {}
}
