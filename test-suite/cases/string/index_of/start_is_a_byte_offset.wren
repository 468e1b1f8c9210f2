//@ rule: string.index-of.start
// It may fall inside a character.
var text = "⚓⚓"
for (start in [0, 1, 3, 4, -3]) System.print(text.indexOf("⚓", start))
//> 0
//> 3
//> 3
//> -1
//> 3
