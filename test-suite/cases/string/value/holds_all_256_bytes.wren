//@ rule: string.value.any-bytes, string.from-byte.result, string.bytes.subscript
var all = (0..255).reduce("") {|text, byte| text + String.fromByte(byte) }
System.print(all.bytes.count) //> 256
System.print((0..255).count {|byte| all.bytes[byte] == byte }) //> 256
