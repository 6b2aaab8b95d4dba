package pivotlab.answer;

import java.util.List;

/** A phrase that has the expected shape, and how strongly the words round it say that it is the answer. */
record Candidate<V>(V value, Phrase source, Island island, Standing standing) {
    /** From the weakest to the strongest. */
    enum Standing {
        /** "after 2 pivots". */
        MENTIONED,
        /** "N(S) = {2, 5}". */
        OF_A_FORMULA,
        /** "t = 3", or "the slack is 4". */
        OF_ANOTHER_NAME,
        /** "23 dollars". */
        COUNTING,
        /** "23", or "so it is 23". */
        BARE,
        /** "z = 23", or "the value is 23". */
        NAMED
    }

    /** {@code opens} and {@code closes} say whether the piece is at the start and at the end of its island. */
    static <V> Candidate<V> of(
            Working<V> working, Phrase piece, Island island, boolean opens, boolean closes, Subject subject) {
        Phrase lead = opens ? island.lead() : Phrase.EMPTY;
        boolean ledByName = subject.endsLead(lead);
        boolean labelled = Working.isSign(piece.first());
        List<Phrase> labels =
                working.labels().stream().filter(label -> !label.isEmpty()).toList();
        Standing standing;
        if (labels.stream().anyMatch(subject::isLabel) || (opens && island.isRevision())) {
            standing = Standing.NAMED;
        } else if (!labels.isEmpty()) {
            boolean isOwn = ledByName
                    && (labelled || !(lead.last().is("of") || lead.last().is("for")));
            standing = isOwn
                    ? Standing.NAMED
                    : labels.get(0).size() == 1 ? Standing.OF_ANOTHER_NAME : Standing.OF_A_FORMULA;
        } else if (island.isPlace() && piece.size() < island.math().trimmed().size() - 2) {
            standing = Standing.MENTIONED;
        } else if (!opens && piece.first().line() == island.math().first().line() && isMerelyLed(island, subject)) {
            standing = Standing.MENTIONED;
        } else {
            standing = unlabelled(lead, labelled, ledByName, island.trailing() && opens);
            boolean counts = closes
                    && island.rest().first().isWord()
                    && !island.math().last().separates();
            boolean countsItself = counts && subject.isLabel(island.rest().before(1));
            if (standing == Standing.BARE && counts) {
                standing = countsItself ? Standing.NAMED : Standing.COUNTING;
            }
        }
        return new Candidate<>(working.value(), piece, island, standing);
    }

    private static Standing unlabelled(Phrase lead, boolean labelled, boolean ledByName, boolean trailing) {
        boolean stated = labelled || lead.hasAny(Words.COPULAS);
        if (ledByName && (stated || !trailing || !lead.last().isIn(Words.PREPOSITIONS))) {
            return Standing.NAMED;
        }
        if (lead.hasOnly(word -> !word.isWord() || word.isIn(Words.NEUTRAL)) && (stated || !trailing)) {
            return Standing.BARE;
        }
        return stated ? Standing.OF_ANOTHER_NAME : Standing.MENTIONED;
    }

    /** In "between 82 and 83" and "23 at (2, 3)", the words lead up to every number of the run. */
    private static boolean isMerelyLed(Island island, Subject subject) {
        Phrase lead = island.lead();
        boolean isLabel = Working.isSign(island.math().first());
        return !island.math().has(Token::isRelation)
                && unlabelled(lead, isLabel, subject.endsLead(lead), island.trailing()) == Standing.MENTIONED;
    }

    Clause clause() {
        return island.clause();
    }

    boolean isAtLeast(Standing other) {
        return standing.compareTo(other) >= 0;
    }

    /** Whether it could be what the words lead up to: it has no other name, and counts or measures nothing. */
    boolean mayConclude() {

        boolean hasLabel = source.after(0).find(Working::isSign) >= 0 && standing != Standing.NAMED;
        boolean isOfAnother =
                standing == Standing.OF_ANOTHER_NAME && island.lead().hasAny(Words.COPULAS);
        return !island.isBeforeNoun()
                && !hasLabel
                && !isOfAnother
                && !island.lead().last().isIn(Words.PREPOSITIONS)
                && !island.isAfterthought();
    }

    Phrase sourceWith(Candidate<V> later) {
        return Phrase.ofLines(List.of(source, later.source));
    }

    Candidate<V> with(V other, Phrase wider, Standing raised) {
        return new Candidate<>(other, wider, island, raised);
    }
}
