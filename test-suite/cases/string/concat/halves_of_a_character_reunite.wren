//@ rule: string.concat.result
var head = "\xf0\x9f"
var tail = "\x90\xa6"
System.print(head + tail) //> 🐦
for (point in (head + tail).codePoints) System.print(point) //> 128038
