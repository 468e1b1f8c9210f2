//@ rule: lexical.name.form
var fjord = 1
var fjørd = 2 //! compile error
