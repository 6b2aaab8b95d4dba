package pivotlab.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pivotlab.document.SmallFiles.lines;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pivotlab.syntax.Sheet;
import pivotlab.syntax.Unreadable;

/** Whole LaTeX files, and macros in any text. */
class LatexTest {
    private static List<String> body(String text) {
        return lines("\\documentclass{article}\\begin{document}" + text + "\\end{document}").stream()
                .map(String::strip)
                .toList();
    }

    @Test
    void plainTextPassesThrough() {
        String text = "[1]\n\n# comment\nx: \\frac{1}{2} % 50%\n";
        assertThat(Document.of(text).text()).isSameAs(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            \\newcommand{\\h}{\\frac12}\\h, \\hh             | \\frac12, \\hh
            \\newcommand\\f[2]{#2/#1}\\f{3}{\\f21}           | 1/2/3
            \\newcommand{\\v}[2][x]{#1_#2}\\v1 \\v[y]{2}     | x_1 y_2
            \\def\\p(#1){}\\def\\q#1/#2;{#2:#1}\\q 1/2;      | 2: 1
            \\def\\a{1}\\providecommand{\\a}{2}\\a           | 1
            \\def\\a{1}\\a\\renewcommand{\\a}{2}\\a          | 12
            \\def\\l#1{\\le#1}\\l{x}                         | \\le x
            \\DeclareMathOperator*{\\m}{max}\\m              | \\operatorname{max}
            \\newenvironment{m}{[}{]}\\begin{m}1\\end{m}     | [1]
            """)
    void macrosAreExpanded(String text, String expanded) {
        assertThat(Document.of(text).text()).isEqualTo(expanded);
    }

    @Test
    void expansionKeepsLineNumbers() {
        Sheet sheet = Sheet.parse("\\newcommand{\\t}[1]\n{#1 #1}\n[1]\nx: \\t{1\n2}\nvalue: 3");
        assertThat(sheet.sections().get(1).stream().map(line -> line.number() + " " + line.typed()))
                .containsExactly("3 [1]", "4 x: 1", "5 2 1 2", "6 value: 3");
    }

    @ParameterizedTest
    @CsvSource({"\\def\\a{\\a}\\a", "\\def\\a{\\a\\a}\\a", "\\def\\a#1{\\a{#1#1}}\\a x"})
    void anEndlessMacroIsRefused(String text) {
        assertThatThrownBy(() -> Document.of(text))
                .isInstanceOf(Unreadable.class)
                .hasMessageContaining("macro");
    }

    @Test
    void aWholeFileKeepsItsLinesAndLosesItsPreamble() {
        assertThat(lines("""
                        \\documentclass{article}
                        \\title{Problem 9}\\author{A B \\\\ student: s1}
                        \\begin{document}\\maketitle
                        \\section{Problem \\#1} % x: 9
                        x: 50\\% \\sout{8}
                        \\includegraphics[width=2cm]{a}
                        \\begin{tikzpicture}
                        \\node{7};\\end{tikzpicture}
                        \\begin{verbatim}
                        y: 5% \\input{a}
                        \\end{verbatim}
                        \\input{more}
                        \\end{document}
                        z: 1"""))
                .containsExactly(
                        "",
                        "student: s1",
                        "",
                        "Problem 1",
                        "x: 50\\%",
                        "\uFFFCa picture",
                        "\uFFFCa drawing",
                        "",
                        "",
                        "y: 5% \\input{a}",
                        "",
                        "\uFFFCanother file");
    }

    @Test
    void itemsNumberTheProblemsOnlyIfNothingElseDoes() {
        String list = "\\begin{enumerate}\n\\item a\n\n\\item b\\end{enumerate}";
        assertThat(body(list)).containsExactly("1.", "a", "2.", "b");
        assertThat(body("\\section*{Problem 4}" + list)).containsExactly("Problem 4", "a", "", "b");
    }

    @Test
    void environmentsAndCountersNumberProblems() {
        assertThat(body("\\begin{problem}[3]\na\\end{problem}\n\\begin{problem}\nb\\end{problem}"))
                .containsExactly("Problem 3", "a", "Problem 4", "b");
        assertThat(body("\\def\\p{\\stepcounter{n}\\section*{Problem \\arabic{n}}}\\p\na\n\\p"))
                .containsExactly("Problem 1", "a", "Problem 2");
    }
}
