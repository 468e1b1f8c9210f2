//@ rule: string.slice.whole-characters, string.slice.backward
var edges = "\u007f\u0080\u07ff\u0800\uffff\U00010000\U0010ffff"
System.print(edges[0..-1] == edges) //> true
System.print(edges[-1..0].bytes.count) //> 19
System.print(edges[-1..0].codePoints.toList) //> [1114111, 65536, 65535, 2048, 2047, 128, 127]
