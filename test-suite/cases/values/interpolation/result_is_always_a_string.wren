//@ rule: values.interpolation.result
var alone = "%(12)"
System.print([alone.type, alone.count, alone + "3"]) //> [String, 2, 123]
