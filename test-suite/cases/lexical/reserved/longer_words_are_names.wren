//@ rule: lexical.reserved.whole-word
var classy = 1
var iffy = 2
var island = 3
var forest = 4
var null0 = 5
var true_ = 6
var begin = 7
System.print([classy, iffy, island, forest, null0, true_, begin]) //> [1, 2, 3, 4, 5, 6, 7]
