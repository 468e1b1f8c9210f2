//@ rule: string.from-byte.result
for (byte in [82, 111, 119]) System.print(String.fromByte(byte))
//> R
//> o
//> w
System.print(String.fromByte(126) == "~") //> true
