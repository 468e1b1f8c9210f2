//@ rule: string.concat.result
var head = "\xf0\x9f"
var tail = "\x90\xa6"
System.print(head + tail) //> 🐦
System.print((head + tail).codePoints.toList) //> [128038]
