//@ rule: num.from-string.other-white-space
var padding = (0..42).where {|byte|
  var pad = String.fromByte(byte)
  return Num.fromString(pad + "8" + pad) == 8
}
System.print(padding.toList) //> [9, 10, 11, 12, 13, 32]
