//@ rule: string.from-byte.result
System.print(String.fromByte(0xe9).bytes.toList) //> [233]
System.print(String.fromByte(0xe9) == String.fromCodePoint(0xe9)) //> false
