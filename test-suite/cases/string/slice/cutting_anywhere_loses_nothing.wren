//@ rule: string.slice.whole-characters
// A character goes to the side that has its first byte.
var text = "ß⚓🐦"
System.print((0..9).count {|cut| text[0...cut] + text[cut..-1] == text }) //> 10
