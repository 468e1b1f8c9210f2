//@ rule: lexical.escape.too-few-digits
// In ASCII, @ precedes A.
"\x4A".isEmpty
"\x4@".isEmpty //! compile error
