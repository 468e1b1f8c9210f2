//@ rule: lexical.string.multiline
var padded = "
x
"
for (byte in padded.bytes) System.print(byte)
//> 10
//> 120
//> 10
