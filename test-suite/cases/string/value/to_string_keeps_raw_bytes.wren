//@ rule: string.value.to-string, string.value.any-bytes
var raw = "\0\x9f\n"
System.print(raw.toString.bytes.toList) //> [0, 159, 10]
System.print("%(raw)".bytes.toList) //> [0, 159, 10]
