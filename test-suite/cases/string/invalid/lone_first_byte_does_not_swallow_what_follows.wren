//@ rule: string.invalid.single-elements
// 0xf0 calls for three more bytes, but these three are letters.
var elements = [] + "\xf0abc"
System.print(elements[0].bytes.toList) //> [240]
System.print(elements[1..-1]) //> [a, b, c]
