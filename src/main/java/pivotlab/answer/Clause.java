package pivotlab.answer;

import java.util.List;

/**
 * A stretch of an entry that has one role.
 *
 * @param opener the word that brings it in; {@link Token#END} if none does
 */
record Clause(Role role, Token opener, Phrase phrase) {
    /** What a clause does. */
    enum Role {
        /** It may give the answer. */
        MAIN,
        /** It may give the answer, as the result of the work before it. */
        RESULT,
        /** It explains the answer, in brackets or after a word such as "since". */
        REMARK,
        /** It may give another answer, after a word such as "or" or "actually". */
        OFFER
    }

    boolean isRemark() {
        return role == Role.REMARK;
    }

    /** Its stretches between commas, dashes and "and", for an answer that is given in words. */
    List<Phrase> segments() {
        return phrase.split(token -> token.separates() || token.isOneOf("!/&|") || (token.is("-") && !token.isTight()));
    }
}
