//@ rule: string.value.equality, map.key.string
// Each method must leave its result ready to be hashed.
var codes = {"é": "found"}
var keys = [String.fromCodePoint(233), "\xc3" + "\xa9", "café"[3], "café"[3..-1], "é" * 1]
for (key in keys) System.print(codes[key])
//> found
//> found
//> found
//> found
//> found
System.print({"7": "found"}[String.fromByte(55)]) //> found
System.print({"7": "found"}[7.toString]) //> found
