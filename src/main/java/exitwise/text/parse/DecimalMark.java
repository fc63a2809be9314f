package exitwise.text.parse;

/** The sign before a number's decimals. The other one may group thousands. */
public enum DecimalMark {
    POINT,
    COMMA
}
