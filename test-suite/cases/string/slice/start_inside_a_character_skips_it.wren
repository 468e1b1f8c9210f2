//@ rule: string.slice.whole-characters
var text = "a🐦b"
System.print((0..5).map {|start| text[start..-1] }.join(" ")) //> a🐦b 🐦b b b b b
