//@ rule: lexical.escape.too-few-digits
// In ASCII, the backtick precedes a.
"\x4a".toList
"\x4`".toList //! compile error
