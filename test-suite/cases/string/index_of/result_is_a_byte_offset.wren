//@ rule: string.index-of.result, string.subscript.character
var mixed = "ß⚓🐦z"
for (character in mixed) System.print(mixed.indexOf(character))
//> 0
//> 2
//> 5
//> 9
System.print(mixed[mixed.indexOf("z")]) //> z
