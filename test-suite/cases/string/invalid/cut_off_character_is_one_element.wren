//@ rule: string.invalid.stray-continuation
var cut = "\xf0\x9f\x90"
System.print(cut.count) //> 1
for (byte in cut.join().bytes) System.print(byte) //> 240
