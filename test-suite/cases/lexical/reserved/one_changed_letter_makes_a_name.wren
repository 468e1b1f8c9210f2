//@ rule: lexical.reserved.whole-word
var bread = 1
var whale = 2
var thin = 3
var it = 4
System.print(bread * whale * thin * it) //> 24
