//@ rule: string.index-of.result, string.subscript.character
var mixed = "ß⚓🐦z"
System.print(mixed.map {|character| mixed.indexOf(character) }.toList) //> [0, 2, 5, 9]
System.print(mixed[mixed.indexOf("z")]) //> z
