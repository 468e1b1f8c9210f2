//@ rule: string.repeat.result
System.print("ñ€" * 2) //> ñ€ñ€
for (byte in ("\0\x80" * 3).bytes) System.print(byte)
//> 0
//> 128
//> 0
//> 128
//> 0
//> 128
