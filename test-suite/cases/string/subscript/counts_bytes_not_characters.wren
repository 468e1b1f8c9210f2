//@ rule: string.subscript.character
// The characters are 1, 2, 3, 4 and 1 bytes wide.
var mixed = "aß⚓🐦z"
for (offset in [0, 1, 3, 6, 10]) System.print(mixed[offset])
//> a
//> ß
//> ⚓
//> 🐦
//> z
