//@ rule: string.contains.result, string.value.any-bytes
var packed = "key\0value"
System.print([packed.contains("val"), packed.contains("y\0v")]) //> [true, true]
System.print(packed.contains("y\0x")) //> false
