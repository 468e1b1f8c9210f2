//@ rule: system.print-all.line
System.printAll(0...0) //>
System.print("end") //> end
