package exitwise.io.read.xlsx;

import exitwise.io.Precision;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A cell's number format (ECMA-376, 18.8.30 and 18.8.31). It gives a number the zeros and the words that the cell shows,
 * so that 007 stays a name and 40 ft a length. It never rounds or groups digits, and writes every date one way.
 */
final class CellFormat {

    private static final int LONGEST_CODE = 255;
    private static final int LAST_DATE = 2_958_465;
    private static final int DAY = 86_400;
    private static final Pattern TOKEN = Pattern.compile(
            "\"[^\"]*+\"?|[\\\\_*].|\\[[^\\]]*+]|(?i:general|am/pm|e[+-]0++)|[?#0]++/[?#\\d]++|.", Pattern.DOTALL);
    private static final Pattern CONDITION = Pattern.compile("\\[([<>=]{1,2})(-?\\d{1,15}(?:\\.\\d{1,15})?)]");
    private static final Pattern PLACE = Pattern.compile("[0#?]");

    static final CellFormat GENERAL = new CellFormat("General");

    private final List<Section> sections = new ArrayList<>();
    private final List<String> aroundText;

    CellFormat(String code) {
        List<String> tokens = new ArrayList<>();
        Matcher token = TOKEN.matcher(code.length() > LONGEST_CODE ? "" : code);
        while (token.find()) {
            if (token.group().equals(";")) {
                sections.add(new Section(tokens));
                tokens.clear();
            } else {
                tokens.add(token.group());
            }
        }
        sections.add(new Section(tokens));
        aroundText = tokens.contains("@")
                ? tokens.stream().filter(part -> !part.matches("(?s)[\\[_*].+")).toList()
                : List.of();
    }

    /** Returns a format that a workbook need not spell out. Most of the dates differ from one language to the next. */
    static CellFormat builtIn(int id) {
        return new CellFormat(
                switch (id) {
                    case 2, 4, 39, 40 -> "0.00";
                    case 9, 10 -> "0%";
                    case 18, 20, 32 -> "h:mm";
                    case 19, 21, 33, 45, 46, 47 -> "h:mm:ss";
                    default ->
                        (id >= 14 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81) ? "yyyy" : "General";
                });
    }

    /** Returns what the cell shows; {@code epoch} is the workbook's day 0. */
    String show(double number, LocalDate epoch) {
        Section section = sections.get(0);
        if (section.hasCondition()) {
            section = sections.stream()
                    .filter(any -> any.admits(number))
                    .findFirst()
                    .orElse(section);
        }
        if (section.isDate && number >= 0 && number <= LAST_DATE) {
            return epoch.plusDays((long) number).toString();
        }
        if (section.isDate || section.isTime) {
            long seconds = Math.round(Math.abs(number) * DAY);
            return String.format(Locale.ROOT, "%d:%02d", seconds / 3600, seconds / 60 % 60)
                    + (section.hasSeconds ? String.format(Locale.ROOT, ":%02d", seconds % 60) : "");
        }
        return section.isPlain
                ? Precision.FULL.format(number)
                : (number < 0 ? "-" : "") + section.fill(Math.abs(number));
    }

    String show(String text) {
        int at = aroundText.indexOf("@");
        return aroundText.size() < 2
                ? text
                : IntStream.range(0, aroundText.size())
                        .mapToObj(part -> part == at ? text : literal(aroundText.get(part)))
                        .collect(Collectors.joining());
    }

    /** Returns the text of "words", of an escaped character, or of a symbol with its language, as in [$ft-409]. */
    private static String literal(String token) {
        if (token.startsWith("[$")) {
            return token.substring(2).replaceFirst("(?s)[-\\]].*", "");
        }
        return token.startsWith("\"") ? token.replace("\"", "") : token.replaceFirst("(?s)^\\\\(?=.)", "");
    }

    /** What stands between two semicolons. */
    private static final class Section {
        /** Each is a digit's place or, after a quotation mark, a text. */
        private final List<String> whole = new ArrayList<>();

        private final StringBuilder tail = new StringBuilder();
        private String comparison = "";
        private double bound;
        private int decimals;
        private int shift;
        private boolean afterPoint;
        final boolean isPlain;
        boolean isDate;
        boolean isTime;
        boolean hasSeconds;

        Section(List<String> tokens) {
            boolean months = false;
            for (int at = 0; at < tokens.size(); at++) {
                String token = tokens.get(at);
                isDate |= token.matches("(?i)[dye]");
                months |= token.matches("(?i)m");
                isTime |= token.matches("(?i)[hs]|\\[(h+|m+|s+)]|am/pm");
                hasSeconds |= token.matches("(?i)s|\\[s+]");
                take(
                        token,
                        at + 1 < tokens.size()
                                && PLACE.matcher(tokens.get(at + 1)).matches());
            }
            isDate |= months && !isTime;
            // 1.2k is 1200 of something, where 1.2 km is a length.
            boolean inThousands = shift < 0 && hasPlace() && fill(1).matches("[\\d.]+ ?[kK]");
            isPlain = !hasPlace()
                    || inThousands
                    || (whole.equals(List.of("#")) && tail.isEmpty() && decimals == 0 && shift == 0);
        }

        private void take(String token, boolean beforePlace) {
            Matcher condition = CONDITION.matcher(token);
            if (condition.matches()) {
                comparison = condition.group(1);
                bound = Double.parseDouble(condition.group(2));
            } else if (PLACE.matcher(token).matches() && afterPoint) {
                decimals += token.equals("0") ? 1 : 0;
            } else if (PLACE.matcher(token).matches()) {
                whole.add(token);
            } else if (token.equalsIgnoreCase("general") || token.equals("@")) {
                whole.add("#");
            } else if (token.matches("[?#0]+/.*")) {
                // A fraction is written as decimals, after all the digits of the whole part.
                whole.removeIf(part -> part.equals("\" "));
                whole.add("#");
            } else if (token.equals(".") && !afterPoint && beforePlace) {
                afterPoint = true;
                whole.add(hasPlace() ? "\"" : "#");
            } else if (token.equals(",")) {
                shift -= beforePlace ? 0 : 3;
            } else if (token.startsWith("[$") || !token.matches("(?is)[\\[_*].+|e[+-]0+")) {
                shift += token.equals("%") ? 2 : 0;
                String text = literal(token);
                if (afterPoint) {
                    tail.append(text);
                } else {
                    whole.add("\"" + text);
                }
            }
        }

        private boolean hasPlace() {
            return whole.stream().anyMatch(part -> !part.startsWith("\""));
        }

        boolean hasCondition() {
            return !comparison.isEmpty();
        }

        boolean admits(double number) {
            return !hasCondition() || comparison.contains(number < bound ? "<" : number > bound ? ">" : "=");
        }

        /** Deals the digits into their places from the right. The first place takes all that are left. */
        String fill(double number) {
            BigDecimal value = BigDecimal.valueOf(number).movePointRight(shift).stripTrailingZeros();
            String plain = value.setScale(Math.max(decimals, value.scale())).toPlainString();
            int point = plain.contains(".") ? plain.indexOf('.') : plain.length();
            int[] places = IntStream.range(0, whole.size())
                    .filter(at -> !whole.get(at).startsWith("\""))
                    .toArray();
            StringBuilder text = new StringBuilder(tail);
            int left = point;
            for (int at = whole.size() - 1; at >= 0; at--) {
                String part = whole.get(at);
                if (part.startsWith("\"")) {
                    text.insert(0, part.substring(1));
                    continue;
                }
                int from = at == places[0] ? 0 : Math.max(0, left - 1);
                String digits = plain.substring(from, at == places[places.length - 1] ? plain.length() : left);
                text.insert(0, digits.isEmpty() && part.equals("0") ? "0" : digits);
                left = from;
            }
            return text.toString().strip();
        }
    }
}
