//@ rule: string.trim.start
System.print("0004500".trimStart("0")) //> 4500
System.print("⚓ß⚓x⚓".trimStart("ß⚓")) //> x⚓
System.print("<%(" 0x".trimStart("0"))>") //> < 0x>
