//@ rule: lexical.name.form
var mate2 = "fine"
var 2mate = "not" //! compile error
