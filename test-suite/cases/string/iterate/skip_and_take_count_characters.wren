//@ rule: string.iterate.characters
// A slice with the same numbers counts bytes.
var word = "åäöxy"
System.print(word.skip(2).take(2).join()) //> öx
System.print(word[2...4]) //> ä
