//@ rule: string.invalid.single-elements
var widths = "\xc3é\xe2€\xe2".map {|element| element.bytes.count }
System.print(widths.toList) //> [1, 2, 1, 3, 1]
