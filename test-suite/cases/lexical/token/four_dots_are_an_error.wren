//@ rule: lexical.token.longest-match
var span = 1...4
span = 1....4 //! compile error
