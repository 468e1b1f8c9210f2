//@ rule: string.slice.whole-characters, string.slice.backward
var text = "a⚓b"
System.print([text[4..2], text[4..1], text[4...1]]) //> [b, b⚓, b]
System.print([text[1..0], text[2..0]]) //> [⚓a, ⚓a]
