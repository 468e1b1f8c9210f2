//@ rule: string.replace.result
var marked = "a?b?".replace("?", "\x80\xfe")
System.print(marked.bytes.toList) //> [97, 128, 254, 98, 128, 254]
