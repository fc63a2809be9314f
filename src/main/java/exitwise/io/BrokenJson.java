package exitwise.io;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import exitwise.model.BadInputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewords the parser's complaints, which speak to programmers, for someone who typed the file. */
final class BrokenJson {
    private static final Pattern CULPRIT = Pattern.compile("'(.+?)'");
    private static final String PUNCTUATION = "Look there for a missing or extra comma, quote or bracket.";

    private BrokenJson() {}

    static BadInputException explain(JsonProcessingException e) {
        JsonLocation at = e.getLocation();
        String place = at == null ? "" : "Line " + at.getLineNr() + ", column " + at.getColumnNr() + ": ";
        return new BadInputException(place + "The JSON " + fault(e.getOriginalMessage()), e);
    }

    private static String fault(String complaint) {
        if (complaint.contains("end-of-input")) {
            return "ends too soon. Close its quotes and brackets, or find a whole copy of the file.";
        }
        if (complaint.contains("comment")) {
            return "has a comment, which JSON does not allow. Remove it.";
        }
        if (complaint.contains("unquoted character")) {
            return "has a line end or a tab inside quotes. Close the quotes, or write \\n or \\t.";
        }
        if (complaint.contains("CTRL-CHAR")) {
            return "has a control character. Remove it.";
        }
        if (complaint.contains("character escape")) {
            return "has a stray backslash. Write it twice, as \\\\, or save the file as UTF-8 if it shows none.";
        }
        if (complaint.contains("numeric value")) {
            return "has a malformed number. Write it like 12 or 0.5, or put an id such as 007 in quotes.";
        }
        if (complaint.contains("Non-standard token")) {
            return "has NaN or Infinity. Give a finite number.";
        }
        Matcher culprit = CULPRIT.matcher(complaint);
        return culprit.find()
                ? "is broken by an unexpected " + Words.printable(culprit.group()) + ". " + remedy(culprit.group(1))
                : "is broken. " + PUNCTUATION;
    }

    private static String remedy(String culprit) {
        if ("'‘’“”".contains(culprit) || Character.isLetter(culprit.charAt(0))) {
            return "Put keys and text in straight double quotes.";
        }
        return Character.isDigit(culprit.charAt(0)) ? "Write decimals with a point, as in 0.91." : PUNCTUATION;
    }
}
