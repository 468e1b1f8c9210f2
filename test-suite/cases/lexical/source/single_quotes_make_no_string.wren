//@ rule: lexical.source.invalid-byte
var plain = "x"
var quoted = 'x' //! compile error
