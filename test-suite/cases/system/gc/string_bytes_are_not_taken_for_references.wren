//@ rule: system.gc.unobservable
// Eight bytes with their high bits set look like a tagged pointer.
var noise = (0xf8..0xff).map {|byte| String.fromByte(byte) * 24 }.toList
System.gc()
System.print(noise.map {|text| text.bytes[23] }.toList) //> [248, 249, 250, 251, 252, 253, 254, 255]
