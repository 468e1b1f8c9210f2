//@ rule: lexical.escape.too-few-digits
// In ASCII, the colon follows 9.
"\x39".count
"\x3:".count //! compile error
