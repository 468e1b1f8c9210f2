//@ rule: lexical.escape.unknown
var lower = "a\n".count
var upper = "a\N".count //! compile error
