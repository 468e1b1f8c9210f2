//@ rule: lexical.escape.too-few-digits
// In ASCII, the slash precedes 0.
"\x30".bytes
"\x3/".bytes //! compile error
