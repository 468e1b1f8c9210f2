//@ rule: string.bytes.sequence
for (byte in "A z".bytes) System.print(byte + 1)
//> 66
//> 33
//> 123
