//@ rule: lexical.source.invalid-byte
// The byte 0x01 stands between the two elements.
var pair = [1, 2] //! compile error
