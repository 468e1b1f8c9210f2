//@ rule: lexical.field.not-a-name
var spare_ = 1
var _spare = 2 //! compile error
