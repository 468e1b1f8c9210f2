//@ rule: lexical.escape.too-few-digits
var valid = ["\x4f"]
var invalid = ["\x4g"] //! compile error
