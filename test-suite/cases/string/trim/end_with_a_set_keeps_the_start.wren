//@ rule: string.trim.end
System.print("0.4500".trimEnd("0")) //> 0.45
System.print("⚓x🐦ß🐦".trimEnd("ß🐦⚓")) //> ⚓x
System.print("<%("x0 ".trimEnd("0"))>") //> <x0 >
