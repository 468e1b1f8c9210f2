//@ rule: lexical.number.fraction
// A literal that starts with 0 is told from a hexadecimal one first, and must still end after one fraction.
var version = 0.4.1 //! compile error
