//@ rule: lexical.escape.unicode
var sizes = ["\U00000041", "\U000000e5", "\U00006d77"].map {|s| s.bytes.count }
for (element in sizes) System.print(element)
//> 1
//> 2
//> 3
