//@ rule: string.iterator.offsets
var text = "🐦ß"
for (at in 0..5) System.print(text.iterate(at))
//> 4
//> 4
//> 4
//> 4
//> false
//> false
