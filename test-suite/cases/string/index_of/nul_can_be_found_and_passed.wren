//@ rule: string.index-of.result, string.value.any-bytes
var packed = "ab\0cd"
System.print([packed.indexOf("\0"), packed.indexOf("d")]) //> [2, 4]
System.print("ab".indexOf("\0")) //> -1
