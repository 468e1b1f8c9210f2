//@ rule: string.trim.end
System.print([" \n".trimEnd().count, "".trimEnd().count]) //> [0, 0]
System.print("ß00".trimEnd("0ß").count) //> 0
