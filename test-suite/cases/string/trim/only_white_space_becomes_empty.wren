//@ rule: string.trim.white-space
for (blank in ["", " ", "\n\n", " \t\r\n"]) System.print(blank.trim().bytes.count)
//> 0
//> 0
//> 0
//> 0
