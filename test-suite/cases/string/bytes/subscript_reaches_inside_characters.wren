//@ rule: string.bytes.subscript
var bytes = "a€".bytes
System.print([bytes[0], bytes[1], bytes[2], bytes[3]]) //> [97, 226, 130, 172]
