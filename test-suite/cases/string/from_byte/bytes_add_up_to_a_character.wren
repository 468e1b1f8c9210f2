//@ rule: string.from-byte.result, string.concat.result
var text = ""
for (byte in [0xe2, 0x82, 0xac]) text = text + String.fromByte(byte)
System.print(text) //> €
System.print(text.count) //> 1
