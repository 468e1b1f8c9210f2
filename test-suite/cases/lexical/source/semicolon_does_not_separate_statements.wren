//@ rule: lexical.source.invalid-byte
var north = 1
var south = 2
var east = 3; var west = 4 //! compile error
