//@ rule: string.slice.inclusive, string.value.any-bytes, string.slice.backward
var packed = "a\0b\0c"
for (byte in packed[1..3].bytes) System.print(byte)
//> 0
//> 98
//> 0
for (byte in packed[4..1].bytes) System.print(byte)
//> 99
//> 0
//> 98
//> 0
