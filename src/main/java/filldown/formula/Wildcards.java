package filldown.formula;

/** Excel's text patterns: {@code ?} is any character, {@code *} any run of them, and {@code ~} escapes either. */
final class Wildcards {
    private Wildcards() {}

    /** Goes back to the last star only, so unlike a regular expression no pattern takes exponential time. */
    static boolean match(String pattern, String text) {
        int inPattern = 0;
        int inText = 0;
        int afterStar = -1;
        int starReach = 0;
        while (inText < text.length()) {
            boolean escaped = pattern.startsWith("~", inPattern) && inPattern + 1 < pattern.length();
            if (pattern.startsWith("*", inPattern)) {
                afterStar = ++inPattern;
                starReach = inText;
            } else if (pattern.startsWith("?", inPattern)
                    || pattern.regionMatches(true, escaped ? inPattern + 1 : inPattern, text, inText, 1)) {
                inPattern += escaped ? 2 : 1;
                inText++;
            } else if (afterStar >= 0) {
                inPattern = afterStar;
                inText = ++starReach;
            } else {
                return false;
            }
        }
        return pattern.substring(inPattern).chars().allMatch(character -> character == '*');
    }
}
