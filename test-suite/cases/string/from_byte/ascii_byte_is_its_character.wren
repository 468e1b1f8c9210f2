//@ rule: string.from-byte.result
System.print([82, 111, 119].map {|byte| String.fromByte(byte) }.join()) //> Row
System.print(String.fromByte(126) == "~") //> true
