package filldown.formula;

import filldown.formula.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a formula's text into tokens. */
final class Lexer {
    private static final String WORD = "[\\p{L}_\\\\][\\p{L}\\p{N}_.]*+";
    private static final String WORD_END = "(?![\\p{L}\\p{N}_.(])";
    private static final String COLUMN = "\\$?[A-Za-z]{1,3}";
    private static final String ROW = "\\$?[0-9]{1,7}";

    private static final Pattern REFERENCE =
            Pattern.compile("(?:%1$s%2$s(?::%1$s%2$s)?|%1$s:%1$s|%2$s:%2$s)%3$s".formatted(COLUMN, ROW, WORD_END));
    private static final Pattern PLAIN_SHEET = Pattern.compile("([\\p{L}\\p{N}_.]++)!");
    private static final Pattern FUNCTION = Pattern.compile("(" + WORD + ")\\(");
    private static final Pattern NAME = Pattern.compile(WORD);
    private static final Pattern POINT_NUMBER = Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?");
    private static final Pattern COMMA_NUMBER = Pattern.compile("\\d+,\\d+(?:[eE][+-]?\\d+)?");
    private static final Pattern SYMBOL = Pattern.compile("<>|<=|>=|[-+*/^&=<>%(){},;:−×·÷]");
    private static final Pattern QUOTED_OR_ARRAY = Pattern.compile("\"[^\"]*+\"|'[^']*+'|\\{[^}]*+}");
    private static final Map<String, String> PLAIN_SIGNS = Map.of("−", "-", "×", "*", "·", "*", "÷", "/");

    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    /** Where {@code ;} parts the arguments, as in most of Europe, a comma between digits is a decimal comma. */
    private final boolean decimalCommas;

    private int at;
    private boolean inArray;

    private Lexer(String text) {
        this.text = text;
        this.decimalCommas = text.contains(";")
                && QUOTED_OR_ARRAY.matcher(text).replaceAll("").contains(";");
    }

    static List<Token> tokens(String text) {
        Lexer lexer = new Lexer(text);
        while (lexer.at < text.length()) {
            lexer.readNext();
        }
        lexer.tokens.add(new Token(Kind.END, "", text.length()));
        return lexer.tokens;
    }

    private void readNext() {
        char next = text.charAt(at);
        if (Character.isWhitespace(next) || Character.isSpaceChar(next)) {
            at++;
        } else if (next == '"') {
            readQuoted(Kind.TEXT, "This text has no closing quotation mark.");
        } else if (next == '\'') {
            readQuotedSheet();
        } else if (next == '#') {
            readError();
        } else if (!readWord() && !readNumber() && !readSymbol()) {
            throw new SyntaxException(complaintAbout(text.codePointAt(at)), at);
        }
    }

    private static String complaintAbout(int character) {
        return switch (character) {
            case '$' -> "A $ goes before the column or the row of a cell, as in $B$1.";
            case '[', ']' -> "Use round brackets in a formula.";
            case '²', '³' -> "Write a power with ^, as in B5^2.";
            default -> "The character " + Character.toString(character) + " has no meaning in a formula.";
        };
    }

    private boolean readWord() {
        return read(PLAIN_SHEET, Kind.SHEET, match -> match.group(1))
                || read(FUNCTION, Kind.FUNCTION, match -> match.group(1))
                || read(REFERENCE, Kind.REFERENCE, Matcher::group)
                || read(NAME, Kind.NAME, Matcher::group);
    }

    private boolean readNumber() {
        return decimalCommas
                        && !inArray
                        && read(
                                COMMA_NUMBER,
                                Kind.NUMBER,
                                match -> match.group().replace(',', '.'))
                || read(POINT_NUMBER, Kind.NUMBER, Matcher::group);
    }

    private boolean readSymbol() {
        char next = text.charAt(at);
        inArray = next == '{' || inArray && next != '}';
        return read(SYMBOL, Kind.SYMBOL, match -> PLAIN_SIGNS.getOrDefault(match.group(), match.group()));
    }

    private boolean read(Pattern pattern, Kind kind, Function<Matcher, String> meaning) {
        Matcher match = pattern.matcher(text).region(at, text.length());
        if (!match.lookingAt()) {
            return false;
        }
        tokens.add(new Token(kind, meaning.apply(match), at));
        at = match.end();
        return true;
    }

    private void readQuoted(Kind kind, String unclosed) {
        String quote = text.substring(at, at + 1);
        int end = text.indexOf(quote, at + 1);
        while (end >= 0 && text.startsWith(quote, end + 1)) {
            end = text.indexOf(quote, end + 2);
        }
        if (end < 0) {
            throw new SyntaxException(unclosed, at);
        }
        tokens.add(new Token(kind, text.substring(at + 1, end).replace(quote + quote, quote), at));
        at = end + 1;
    }

    private void readQuotedSheet() {
        int start = at;
        String advice = "Single quotes are for a sheet's name, as in 'My data'!A1. Put text in double quotes.";
        readQuoted(Kind.SHEET, advice);
        if (!text.startsWith("!", at)) {
            throw new SyntaxException(advice, start);
        }
        at++;
    }

    private void readError() {
        for (ErrorCode code : ErrorCode.values()) {
            String spelling = code.toString();
            if (text.regionMatches(true, at, spelling, 0, spelling.length())) {
                tokens.add(new Token(Kind.ERROR, spelling, at));
                at += spelling.length();
                return;
            }
        }
        throw new SyntaxException("A # starts an error value, such as #N/A.", at);
    }
}
