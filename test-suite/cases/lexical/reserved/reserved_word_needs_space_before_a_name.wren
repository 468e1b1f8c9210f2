//@ rule: lexical.reserved.whole-word
// Without the space, the two words are one name.
var vartide = "one word"
vartide = "assigned"
System.print(vartide) //> assigned
