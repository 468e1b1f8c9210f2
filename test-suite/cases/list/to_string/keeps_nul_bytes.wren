//@ rule: list.to-string.format
for (byte in ["\0"].toString.bytes) System.print(byte)
//> 91
//> 0
//> 93
