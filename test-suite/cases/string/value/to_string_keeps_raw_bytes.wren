//@ rule: string.value.to-string, string.value.any-bytes
var raw = "\0\x9f\n"
for (byte in raw.toString.bytes) System.print(byte)
//> 0
//> 159
//> 10
for (byte in "%(raw)".bytes) System.print(byte)
//> 0
//> 159
//> 10
