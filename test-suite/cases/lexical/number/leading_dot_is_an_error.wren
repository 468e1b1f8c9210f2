//@ rule: lexical.number.fraction
var half = 0.5
var bare = .5 //! compile error
