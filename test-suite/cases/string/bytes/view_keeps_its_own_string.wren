//@ rule: string.bytes.sequence
var text = "a" * 2
var before = text.bytes
text = "xyz"
var after = text.bytes
System.gc()
System.print([before.toList, after.toList]) //> [[97, 97], [120, 121, 122]]
