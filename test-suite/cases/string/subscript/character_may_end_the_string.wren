//@ rule: string.subscript.character
// The check for an incomplete character must allow an exact fit.
System.print("aß"[1]) //> ß
System.print("a⚓"[1]) //> ⚓
System.print("a🐦"[1]) //> 🐦
