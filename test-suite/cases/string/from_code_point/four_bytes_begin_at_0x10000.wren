//@ rule: string.from-code-point.encoding
var last = 0xffff
System.print(String.fromCodePoint(last).bytes.toList) //> [239, 191, 191]
System.print(String.fromCodePoint(last + 1).bytes.toList) //> [240, 144, 128, 128]
