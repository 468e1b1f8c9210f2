//@ rule: values.interpolation.result
var raw = "\0\xff"
System.print("\x01%(raw)\0".bytes.toList) //> [1, 0, 255, 0]
