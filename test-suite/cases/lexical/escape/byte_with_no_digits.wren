//@ rule: lexical.escape.too-few-digits
var whole = "\x41"
var empty = "\x" //! compile error
