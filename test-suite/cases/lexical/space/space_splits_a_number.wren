//@ rule: lexical.space.separates-tokens
var thousand = 1000
var split = 1 000 //! compile error
