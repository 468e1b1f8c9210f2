//@ rule: lexical.token.longest-match
var both = true && false
both = true & & false //! compile error
