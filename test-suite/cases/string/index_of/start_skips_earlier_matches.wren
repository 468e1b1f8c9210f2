//@ rule: string.index-of.start
// A match exactly at the start counts, and the result is from offset 0.
var text = "a-a--a"
for (start in 0..5) System.print(text.indexOf("a", start))
//> 0
//> 2
//> 2
//> 5
//> 5
//> 5
