package pivotlab.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pivotlab.lp.Sign;
import pivotlab.lp.Variable;
import pivotlab.work.Memo;

/** A line that gives variables their sign: {@code x1, x2 >= 0}, {@code x3 free}, {@code all variables nonnegative}. */
record SignStatement(List<String> subjects, Sign sign) {
    private static final String LIST = "(\\p{L}(?:[\\w,.' ])*?)";
    private static final String FREE =
            "(?:free|unrestricted(?: in sign)?|unconstrained|urs|u\\.r\\.s|real|in\\s+R(?:\\^?\\d)?)";

    private record Form(Pattern pattern, Sign sign) {
        Form(String regex, Sign sign) {
            this(Pattern.compile("(?i)" + regex), sign);
        }
    }

    private static final List<Form> FORMS = List.of(
            new Form(LIST + "\\s*(?:>=|=>|>)\\s*0", Sign.NONNEGATIVE),
            new Form(LIST + "\\s*(?:<=|=<|<)\\s*0", Sign.NONPOSITIVE),
            new Form("0\\s*(?:<=|=<|<)\\s*" + LIST, Sign.NONNEGATIVE),
            new Form("0\\s*(?:>=|=>|>)\\s*" + LIST, Sign.NONPOSITIVE),
            new Form(LIST + "\\s+(?:(?:is|are)\\s+)?non-?negative", Sign.NONNEGATIVE),
            new Form(LIST + "\\s+(?:(?:is|are)\\s+)?non-?positive", Sign.NONPOSITIVE),
            new Form(LIST + "(?:\\s*:\\s*|\\s+)(?:(?:is|are)\\s+)?" + FREE, Sign.FREE),
            new Form("free:?\\s+" + LIST, Sign.FREE));
    private static final Pattern FILLER = Pattern.compile("(?i)\\b(?:all|each|every|and|the|variables?|vars)\\b");
    private static final Pattern DOTS = Pattern.compile("\\.{2,}");
    private static final int LONGEST = 2_000;

    private static final Memo<String, Optional<SignStatement>> PARSED = new Memo<>(251, SignStatement::ofAnyForm);

    static Optional<SignStatement> parse(String text) {
        boolean isSum = text.indexOf('+') >= 0 || text.indexOf('/') >= 0 || text.contains("- ");
        return isSum || text.length() > LONGEST ? Optional.empty() : PARSED.get(text);
    }

    private static Optional<SignStatement> ofAnyForm(String text) {
        for (Form form : FORMS) {
            Matcher matcher = form.pattern().matcher(text);
            if (matcher.matches()) {
                String list = FILLER.matcher(matcher.group(1)).replaceAll(" ");
                List<String> subjects = Brackets.split(DOTS.matcher(list).replaceAll(" ... "), ", ");
                if (subjects.stream().allMatch(subject -> subject.matches("\\p{L}[\\w']*|\\.\\.\\."))) {
                    return Optional.of(new SignStatement(List.copyOf(subjects), form.sign()));
                }
            }
        }
        return Optional.empty();
    }

    /** Whom the line is about. No name means all; {@code x} or {@code xi} means x1, x2, ... unless it is a variable. */
    List<Variable> variables(Names names) {
        if (subjects.isEmpty()) {
            return names.variables();
        }
        List<Variable> variables = new ArrayList<>();
        for (int i = 0; i < subjects.size(); i++) {
            String subject = subjects.get(i);
            if (subject.equals("...")) {
                variables.addAll(between(i, names));
            } else {
                List<Variable> family = Indices.family(subject, names);
                variables.addAll(family.isEmpty() ? List.of(names.resolve(subject)) : family);
            }
        }
        return variables;
    }

    private List<Variable> between(int dots, Names names) {
        Variable first = new Variable(dots == 0 ? "" : subjects.get(dots - 1));
        Variable last = new Variable(dots + 1 == subjects.size() ? "" : subjects.get(dots + 1));
        if (first.subscript().isEmpty()
                || last.subscript().isEmpty()
                || !first.stem().equalsIgnoreCase(last.stem())) {
            throw new Unreadable("dots need a first and a last variable of one letter, as in x1, ..., x5 >= 0");
        }
        return names.variables().stream()
                .filter(each -> each.stem().equalsIgnoreCase(first.stem())
                        && !each.subscript().isEmpty())
                .filter(each ->
                        index(first).compareTo(index(each)) < 0 && index(each).compareTo(index(last)) < 0)
                .toList();
    }

    static BigInteger index(Variable variable) {
        return new BigInteger("0" + variable.subscript());
    }
}
