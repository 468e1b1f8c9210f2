//@ rule: string.slice.whole-characters
var text = "a🐦b"
System.print((0..5).map {|end| text[0..end] }.join(" ")) //> a a🐦 a🐦 a🐦 a🐦 a🐦b
