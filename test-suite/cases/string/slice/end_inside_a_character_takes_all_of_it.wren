//@ rule: string.slice.whole-characters
var text = "a🐦b"
for (end in 0..5) System.print(text[0..end])
//> a
//> a🐦
//> a🐦
//> a🐦
//> a🐦
//> a🐦b
