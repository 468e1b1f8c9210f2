//@ rule: string.index-of.start
// A match exactly at the start counts, and the result is from offset 0.
var text = "a-a--a"
System.print((0..5).map {|start| text.indexOf("a", start) }.toList) //> [0, 2, 2, 5, 5, 5]
