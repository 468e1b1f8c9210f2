//@ rule: string.iterate.sequence
// A slice with the same numbers counts bytes.
var word = "åäöxy"
for (element in word.skip(2).take(2)) System.print(element)
//> ö
//> x
System.print(word[2...4]) //> ä
