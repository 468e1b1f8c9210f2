//@ rule: system.write.text
System.write(7)
System.write(true)
System.write(null)
System.print("end") //> 7truenullend
