//@ rule: num.from-string.hexadecimal-fraction
var read = Fn.new {|text| Num.fromString(text) }
System.print([read.call("0x3p10"), read.call("0x1.8P-1"), read.call("0x1p+2")]) //> [3072, 0.75, 4]
System.print([read.call("0x3p"), read.call("3p1")]) //> [null, null]
