//@ rule: lexical.escape.too-few-digits
var text = "\xF0" + "!"
text = "\xG0" + "!" //! compile error
