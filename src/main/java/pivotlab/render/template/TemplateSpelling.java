package pivotlab.render.template;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pivotlab.messages.Language;

/** Respells the words of a built-in template, and leaves its names, keys and whatever it fills in as they are. */
final class TemplateSpelling {
    /** A comment, or a tag with one level of brackets inside it. */
    private static final Pattern TAG =
            Pattern.compile("(?s)\\[#--.*?--]|\\[/?[#@=](?:\"[^\"]*+\"|\\[[^\\[\\]]*+]|[^\"\\[\\]])*+]");

    /** A string, and what shows it to be a name: that it is compared, or is the key of a hash or of an entry. */
    private static final Pattern STRING =
            Pattern.compile("(?<before>[=!]= |keys?=\\[?)?\"(?<text>[^\"]*)\"(?<after>:)?");

    private static final String GAP = "\0";

    private TemplateSpelling() {}

    static String of(String source, Language language) {
        // The words are respelled as one text, since a pair of backticks may have a tag between them.
        String[] words = language.spelled(TAG.matcher(source).replaceAll(GAP)).split(GAP, -1);
        List<String> tags =
                TAG.matcher(source).results().map(MatchResult::group).toList();
        StringBuilder respelled = new StringBuilder(words[0]);
        for (int i = 0; i < tags.size(); i++) {
            respelled.append(ofTag(tags.get(i), language)).append(words[i + 1]);
        }
        return respelled.toString();
    }

    private static String ofTag(String tag, Language language) {
        StringBuilder respelled = new StringBuilder();
        Matcher string = STRING.matcher(tag);
        while (string.find()) {
            boolean isName = string.group("before") != null || string.group("after") != null;
            String text = isName ? string.group() : '"' + of(string.group("text"), language) + '"';
            string.appendReplacement(respelled, Matcher.quoteReplacement(text));
        }
        return string.appendTail(respelled).toString();
    }
}
