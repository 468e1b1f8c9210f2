//@ rule: lexical.reserved.whole-word
var i = "a"
var fo = "b"
var fore = "c"
var con = "d"
var retur = "e"
System.print(i + fo + fore + con + retur) //> abcde
