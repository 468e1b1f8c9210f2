//@ rule: lexical.source.final-newline
// The file has no final newline.
var mask = System.print("flags") //> flags
mask = 0xf