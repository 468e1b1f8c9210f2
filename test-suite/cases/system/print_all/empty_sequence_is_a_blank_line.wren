//@ rule: system.print-all.line
System.printAll([]) //>
System.print("end") //> end
