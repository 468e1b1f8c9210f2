//@ rule: string.from-code-point.encoding
// It is neither empty nor the two-byte form that some runtimes use.
for (byte in String.fromCodePoint(0).bytes) System.print(byte) //> 0
System.print(String.fromCodePoint(-0) == "\0") //> true
