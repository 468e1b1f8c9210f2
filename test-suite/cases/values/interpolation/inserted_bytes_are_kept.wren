//@ rule: values.interpolation.result
var raw = "\0\xff"
for (byte in "\x01%(raw)\0".bytes) System.print(byte)
//> 1
//> 0
//> 255
//> 0
