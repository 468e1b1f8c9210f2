//@ rule: string.slice.inclusive, string.slice.negative
var inner = "breakwater"[3..8]
System.print(inner) //> akwate
System.print([inner[0..1], inner[-2..-1], inner.indexOf("w")]) //> [ak, te, 2]
