//@ rule: lexical.escape.control
System.print("port\tside") //>= "port\tside"
System.print("\t\t".bytes[1]) //> 9
