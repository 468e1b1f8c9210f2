//@ rule: lexical.number.hex, lexical.number.no-other-forms
var one = -0x1 * 2
var two = -00x1 * 2 //! compile error
