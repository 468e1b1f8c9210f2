//@ rule: system.print.line
System.print("") //>
System.print("end") //> end
