//@ rule: string.slice.inclusive
var word = "fog"
for (at in 0..2) System.print(word[at..at])
//> f
//> o
//> g
