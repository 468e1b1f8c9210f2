//@ rule: system.write.text
System.write("sea")
System.write("side")
System.print("!") //> seaside!
