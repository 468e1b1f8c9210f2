//@ rule: lexical.number.no-other-forms
var hex = 0x101 & 1
var binary = 0b101 & 1 //! compile error
