//@ rule: lexical.string.form
var joined = "star" + "board"
var adjacent = "star" "board" //! compile error
