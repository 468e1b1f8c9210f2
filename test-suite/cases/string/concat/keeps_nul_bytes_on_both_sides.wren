//@ rule: string.concat.result, string.value.any-bytes
var joined = "a\0b" + "\0c"
System.print(joined.bytes.toList) //> [97, 0, 98, 0, 99]
