//@ rule: system.print.blank-line
System.write("open")
System.print() //> open
System.print("next") //> next
