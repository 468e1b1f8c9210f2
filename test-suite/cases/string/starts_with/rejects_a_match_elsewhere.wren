//@ rule: string.starts-with.result
System.print("ketch".startsWith("etch")) //> false
System.print(" ketch".startsWith("ketch")) //> false
