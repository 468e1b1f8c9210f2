//@ rule: lexical.interpolation.one-expression
var late = true
var note = "%(if (late) 1)" //! compile error
