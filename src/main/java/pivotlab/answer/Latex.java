package pivotlab.answer;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import pivotlab.syntax.Limits;
import pivotlab.syntax.Texts;

/** Rewrites a line that was typed in LaTeX as plain text. A command that it does not know stays, and is unreadable. */
final class Latex {
    private static final Set<String> FRACTIONS = Words.set("frac dfrac tfrac cfrac sfrac nicefrac");

    /** Commands whose argument is kept. */
    private static final Set<String> WRAPPERS = Words.set("text textbf textit textrm textsf texttt textsc textnormal"
            + " textup emph mathbf mathrm mathit mathbb mathsf mathtt mathcal"
            + " mathfrak mathnormal mathop mathrel mathbin"
            + " mbox hbox makebox boxed fbox framebox underline uline hl operatorname vec hat tilde widehat bm pmb"
            + " boldsymbol symbf ensuremath section subsection subsubsection paragraph subparagraph caption textcircled"
            + " circled underbrace overbrace overrightarrow mathbfit num smash shortstack makecell");

    /** Commands whose first argument is dropped: colours, spaces, references, and what is struck out. */
    private static final Set<String> SETTINGS = Words.set("color textcolor colorbox cellcolor rowcolor columncolor"
            + " hspace vspace phantom hphantom vphantom label tag ref eqref"
            + " cline cmidrule sout st cancel xcancel bcancel"
            + " noalign overset underset stackrel hypertarget pagestyle thispagestyle");

    private static final Set<String> TWO_SETTINGS = Words.set("multicolumn multirow fcolorbox setlength setcounter");
    private static final Set<String> TABLES = Words.set("array tabular tabular* longtable alignat alignat* alignedat");
    private static final Map<String, String> PLAIN = new HashMap<>();

    static {
        put("", "left right middle big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr hline toprule midrule bottomrule");
        put(
                "",
                "displaystyle textstyle scriptstyle limits nolimits nonumber"
                        + " notag noindent indent centering hdashline");
        put(
                "",
                "bf it rm sf tt em sc bfseries itshape ttfamily boldmath tiny"
                        + " small footnotesize normalsize large Large");
        put("", "smallskip medskip bigskip newpage clearpage maketitle qed checkmark endhead tightlist ! [ ] ( ) $ /");
        put(" ", "quad qquad enspace enskip thinspace space hfill par , ; : >");
        put("<=", "le leq leqslant leqq");
        put(">=", "ge geq geqslant geqq");
        put("<", "lt textless");
        put(">", "gt textgreater");
        put("!=", "ne neq");
        put(":=", "coloneqq");
        put(":", "colon");
        put("*", "cdot times ast star bullet *");
        put("* ", "item");
        put("/", "div");
        put("|", "mid vert lvert rvert textbar |");
        put("{", "lbrace {");
        put("}", "rbrace }");
        put("(", "langle");
        put(")", "rangle");
        put("[", "lbrack");
        put("]", "rbrack");
        put("'", "prime");
        put("+/-", "pm");
        put("...", "dots ldots cdots dotsc dotsb");
        put("~", "approx simeq sim");
        put("->", "to rightarrow longrightarrow mapsto");
        put("<-", "gets leftarrow longleftarrow");
        put("<->", "leftrightarrow");
        put("==>", "Rightarrow Longrightarrow implies");
        put("T", "top intercal");
        put("infinity", "infty");
        put("none", "emptyset varnothing");
        put("eps", "epsilon varepsilon");
        put("delta", "Delta delta");
        put("sum", "sum Sigma");
        put("w", "omega");
        put(" in ", "in");
        put(" for all ", "forall");
        put(" so ", "therefore");
        put(" since ", "because");
        put(" and ", "& land wedge");
        put(" ; ", "newline tabularnewline cr");
        PLAIN.put(" ", " ");
        PLAIN.put("", "");
        for (String same : Words.list("max min det deg zeta theta lambda alpha beta mu pi xi _ - + % # . = <")) {
            PLAIN.put(same, same);
        }
    }

    private final String line;
    private final int depth;
    private final StringBuilder plain = new StringBuilder();
    private int at;

    private Latex(String line, int depth) {
        this.line = line;
        this.depth = depth;
    }

    static String plain(String line) {
        // A dash before a formula is outside it, and so a bullet.
        String text = line.strip();
        return new Latex(text.startsWith("- $") || text.startsWith("- \\(") ? "*" + text.substring(1) : line, 0).all();
    }

    private String all() {
        while (at < line.length()) {
            char character = line.charAt(at++);
            switch (character) {
                case '\\' -> command(name());
                case '{' -> group();
                case '~' -> plain.append(' ');
                case '$' -> {}
                default -> plain.append(character);
            }
        }
        return plain.toString();
    }

    private String name() {
        int start = at;
        while (at < line.length() && Texts.isLatin(line.charAt(at))) {
            at++;
        }
        at = at == start ? Math.min(line.length(), at + 1) : at;
        return line.substring(start, at);
    }

    private void command(String name) {
        if (FRACTIONS.contains(name)) {
            fraction(argument().strip(), argument().strip());
        } else if (WRAPPERS.contains(name)) {
            skip("*");
            word(argument());
            dropScriptsIf(name.endsWith("brace"));
        } else if (SETTINGS.contains(name) || TWO_SETTINGS.contains(name)) {
            setting(name);
        } else if (name.equals("begin") || name.equals("end")) {
            environment(name.equals("begin"), rawArgument());
        } else {
            other(name);
        }
    }

    private void setting(String name) {
        if (name.equals("st") && !line.startsWith("{", at)) {
            word("s.t.");
            return;
        }
        skip("*");
        skipOptions('(', ')');
        skipOptions('[', ']');
        rawArgument();
        if (TWO_SETTINGS.contains(name)) {
            rawArgument();
        }
    }

    private void other(String name) {
        switch (name) {
            case "overline", "bar", "dot" -> {
                String covered = argument();
                plain.append(Words.isDigits(covered) ? "(" + covered + ")" : covered);
            }
            case "sqrt" -> plain.append(line.startsWith("[", at) ? "\\sqrt" : " sqrt(" + argument() + ")");
            case "textsubscript" -> plain.append("_{").append(argument()).append('}');
            case "textsuperscript" -> plain.append("^{").append(argument()).append('}');
            case "xrightarrow" -> {
                rawArgument();
                plain.append("->");
            }
            case "\\" -> {
                skipLength();
                plain.append(" ; ");
            }
            default -> symbol(name);
        }
    }

    private void symbol(String name) {
        String known = PLAIN.get(name);
        if (known == null) {
            plain.append('\\').append(name);
            return;
        }
        word(known);
        if (name.equals("left") || name.equals("right")) {
            skip(".");
        } else if (name.equals("max") || name.equals("min")) {
            skip("\\limits");
            dropScriptsIf(true);
        } else if (name.equals("item") && line.startsWith("[", at)) {
            int end = line.indexOf(']', at);
            plain.append(end < 0 ? "" : inner(line.substring(at + 1, end)) + " ");
            at = Math.max(at, end + 1);
        }
    }

    private void environment(boolean begins, String name) {
        if (name.endsWith("matrix")) {
            plain.append(begins ? '[' : ']');
        } else if (begins) {
            skipOptions('[', ']');
            if (TABLES.contains(name) && line.startsWith("{", at)) {
                rawArgument();
            }
        }
    }

    /** Keeps a word apart from its neighbours, as TeX does, unless it is one letter of a name. */
    private void word(String text) {
        boolean isWord = text.length() > 1 && Character.isLetter(text.charAt(0));
        if (isWord && plain.length() > 0 && Character.isLetter(plain.charAt(plain.length() - 1))) {
            plain.append(' ');
        }
        plain.append(text);
        boolean endsInLetter = isWord && Character.isLetter(text.charAt(text.length() - 1));
        if (endsInLetter && at < line.length() && Character.isLetterOrDigit(line.charAt(at))) {
            plain.append(' ');
        }
    }

    /** Braces only group, but a script keeps them, and so does a list that was meant for a set. */
    private void group() {
        char before = plain.length() == 0 ? ' ' : plain.charAt(plain.length() - 1);
        at--;
        if (closing(at) < 0) {
            plain.append(line.charAt(at++));
            return;
        }
        String inside = argument();
        int comma = inside.indexOf(',');
        boolean isSet = comma > 0 && inside.indexOf('(') < 0 && inside.indexOf('=') < 0;
        plain.append(before == '_' || before == '^' || isSet ? "{" + inside + "}" : inside.strip());
    }

    private void fraction(String top, String bottom) {
        if (!Words.isDigits(top) || !Words.isDigits(bottom)) {
            plain.append("((").append(top).append(")/(").append(bottom).append("))");
            return;
        }
        int whole = Markup.startOfWholeNumber(plain);
        int length = plain.length();
        String fraction = top + "/" + bottom;
        if (whole < length) {
            plain.insert(whole, '(').append('+').append(fraction).append(')');
        } else if (length > 1 && plain.charAt(length - 1) == ' ' && Texts.isDigit(plain.charAt(length - 2))) {
            // It may be a mixed number's second half, or the next entry.
            plain.append(fraction);
        } else {
            plain.append('(').append(fraction).append(')');
        }
    }

    private String argument() {
        return inner(rawArgument());
    }

    private String inner(String text) {
        return depth < Limits.NESTING ? new Latex(text, depth + 1).all() : "\\" + text;
    }

    /** What the next braces hold, or else the next command or character. */
    private String rawArgument() {
        while (line.startsWith(" ", at)) {
            at++;
        }
        int start = at;
        if (at == line.length()) {
            return "";
        }
        if (line.charAt(at) == '{') {
            int end = closing(at);
            at = end < 0 ? line.length() : end + 1;
            return line.substring(start + 1, end < 0 ? at : end);
        }
        if (line.charAt(at++) == '\\') {
            name();
        }
        return line.substring(start, at);
    }

    private int closing(int opening) {
        int open = 0;
        for (int i = opening; i < line.length() && open <= Limits.NESTING; i++) {
            char character = line.charAt(i);
            if (character == '\\') {
                i++;
            } else if (character == '{') {
                open++;
            } else if (character == '}' && --open == 0) {
                return i;
            }
        }
        return -1;
    }

    private void dropScriptsIf(boolean unwanted) {
        while (unwanted && (skip("_") || skip("^"))) {
            rawArgument();
        }
    }

    /** The extra space of a line break, as in {@code \\[2pt]}. */
    private void skipLength() {
        int end = line.startsWith("[", at) ? line.indexOf(']', at) : -1;
        if (end > at + 3 && Words.set("pt em ex mm cm in").contains(line.substring(end - 2, end))) {
            at = end + 1;
        }
    }

    private void skipOptions(char opener, char closer) {
        if (at < line.length() && line.charAt(at) == opener) {
            at = Math.max(at, line.indexOf(closer, at) + 1);
        }
    }

    private boolean skip(String text) {
        boolean found = line.startsWith(text, at);
        at += found ? text.length() : 0;
        return found;
    }

    private static void put(String plain, String commands) {
        Words.list(commands).forEach(command -> PLAIN.put(command, plain));
    }
}
