//@ rule: lexical.number.hex
var last = [0xf]
var past = [0xfg] //! compile error
