//@ rule: string.trim.start
System.print([" \n".trimStart().count, "".trimStart().count]) //> [0, 0]
System.print("ß00".trimStart("0ß").count) //> 0
