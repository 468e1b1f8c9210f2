//@ rule: string.bytes.sequence, string.value.any-bytes
// None is skipped, and none is negative.
var seen = []
for (byte in "\0\x7f\x80\x80\xff\0".bytes) seen.add(byte)
System.print(seen) //> [0, 127, 128, 128, 255, 0]
