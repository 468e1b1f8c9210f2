//@ rule: lexical.token.longest-match
var bits = [1 << 2]
bits = [1 < < 2] //! compile error
