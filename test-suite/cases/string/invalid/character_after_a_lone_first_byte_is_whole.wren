//@ rule: string.invalid.single-elements
var widths = "\xc3é\xe2€\xe2".map {|element| element.bytes.count }
for (element in widths) System.print(element)
//> 1
//> 2
//> 1
//> 3
//> 1
