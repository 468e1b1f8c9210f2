//@ rule: string.replace.result, string.value.any-bytes
System.print("a\0b\0".replace("\0", "_")) //> a_b_
for (byte in "\0-b".replace("-", "\0").bytes) System.print(byte)
//> 0
//> 0
//> 98
