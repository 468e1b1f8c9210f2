//@ rule: string.subscript.character
// The characters are 1, 2, 3, 4 and 1 bytes wide.
var mixed = "aß⚓🐦z"
System.print([0, 1, 3, 6, 10].map {|offset| mixed[offset] }.toList) //> [a, ß, ⚓, 🐦, z]
