package pivotlab.answer;

import java.util.List;
import java.util.stream.Collectors;
import pivotlab.lp.Variable;
import pivotlab.messages.Message;
import pivotlab.syntax.Names;
import pivotlab.syntax.Unreadable;

/** The variables that an expression may mention. */
interface Vocabulary {
    Vocabulary NONE = of(Names.of(List.of()));

    /** The variable that a word names; a {@link Misfit} if it names none. */
    Variable resolve(Token word);

    /** Whether a name is a variable, so that the {@code e1} of {@code 2e1} is no exponent. */
    boolean has(String name);

    static Vocabulary of(Names names) {
        return new Vocabulary() {
            @Override
            public Variable resolve(Token word) {
                return names.find(word.word()).orElseThrow(() -> unknown(word, names.variables()));
            }

            @Override
            public boolean has(String name) {
                return names.find(name).isPresent();
            }
        };
    }

    static Misfit unknown(Token word, List<Variable> variables) {
        String quoted = Unreadable.quote(word.text());
        if (variables.isEmpty()) {
            return new Misfit(word.line(), Message.of("reading.not-a-number", quoted));
        }
        String all = variables.stream().map(Variable::name).collect(Collectors.joining(", "));
        return new Misfit(word.line(), Message.of("reading.unknown-variable", quoted, all));
    }
}
