//@ rule: string.bytes.sequence
System.print("ß".bytes.toList) //> [195, 159]
System.print("⚓".bytes.toList) //> [226, 154, 147]
System.print("🐦".bytes.toList) //> [240, 159, 144, 166]
