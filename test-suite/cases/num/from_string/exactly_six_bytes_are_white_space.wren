//@ rule: num.from-string.other-white-space
var padding = (0..42).where {|byte|
  var pad = String.fromByte(byte)
  return Num.fromString(pad + "8" + pad) == 8
}
for (element in padding) System.print(element)
//> 9
//> 10
//> 11
//> 12
//> 13
//> 32
