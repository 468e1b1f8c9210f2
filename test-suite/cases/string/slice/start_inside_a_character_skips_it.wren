//@ rule: string.slice.whole-characters
var text = "a🐦b"
for (start in 0..5) System.print(text[start..-1])
//> a🐦b
//> 🐦b
//> b
//> b
//> b
//> b
