//@ rule: string.subscript.lone-byte
var bird = "🐦"
for (offset in 1..3) System.print(bird[offset].bytes.toList)
//> [159]
//> [144]
//> [166]
