//@ rule: string.concat.result, string.value.any-bytes
var joined = "a\0b" + "\0c"
for (byte in joined.bytes) System.print(byte)
//> 97
//> 0
//> 98
//> 0
//> 99
