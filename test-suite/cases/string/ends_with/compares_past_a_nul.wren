//@ rule: string.ends-with.result, string.value.any-bytes
var packed = "a\0b"
System.print([packed.endsWith("\0b"), packed.endsWith("\0c"), packed.endsWith("a")]) //> [true, false, false]
