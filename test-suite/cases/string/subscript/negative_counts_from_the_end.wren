//@ rule: string.subscript.negative
var word = "tern"
for (index in -1..-4) System.print(word[index])
//> n
//> r
//> e
//> t
