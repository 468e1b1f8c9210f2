//@ rule: string.replace.result
System.print("1 000 000".replace(" ", "")) //> 1000000
System.print("abab".replace("ab", "") == "") //> true
