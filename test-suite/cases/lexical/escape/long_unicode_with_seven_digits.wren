//@ rule: lexical.escape.too-few-digits
var wave = Fn.new { "\U0001f30a" }
var cut = Fn.new { "\U001f30a" } //! compile error
