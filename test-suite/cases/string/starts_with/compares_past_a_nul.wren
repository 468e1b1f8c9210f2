//@ rule: string.starts-with.result, string.value.any-bytes
var header = "\0ab"
System.print(header.startsWith("\0a")) //> true
System.print(header.startsWith("\0b")) //> false
