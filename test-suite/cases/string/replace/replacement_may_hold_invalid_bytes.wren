//@ rule: string.replace.result
var marked = "a?b?".replace("?", "\x80\xfe")
for (byte in marked.bytes) System.print(byte)
//> 97
//> 128
//> 254
//> 98
//> 128
//> 254
