//@ rule: lexical.token.longest-match
for (element in 1...4) System.print(element)
//> 1
//> 2
//> 3
for (element in 1..4) System.print(element)
//> 1
//> 2
//> 3
//> 4
