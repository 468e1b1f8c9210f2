//@ rule: lexical.name.ascii-only
var fjord = 1
var fjørd = 2 //! compile error
