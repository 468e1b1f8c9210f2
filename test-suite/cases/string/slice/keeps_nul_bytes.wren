//@ rule: string.slice.inclusive, string.value.any-bytes, string.slice.backward
var packed = "a\0b\0c"
System.print(packed[1..3].bytes.toList) //> [0, 98, 0]
System.print(packed[4..1].bytes.toList) //> [99, 0, 98, 0]
