//@ rule: string.trim.white-space
System.print(["", " ", "\n\n", " \t\r\n"].map {|blank| blank.trim().bytes.count }.toList) //> [0, 0, 0, 0]
