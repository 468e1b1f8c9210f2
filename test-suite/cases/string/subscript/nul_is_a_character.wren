//@ rule: string.subscript.character, string.value.any-bytes
var packed = "x\0y"
for (byte in packed[1].bytes) System.print(byte) //> 0
System.print(packed[2]) //> y
