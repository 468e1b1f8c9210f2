//@ rule: system.write.text
System.write(1)
System.write("")
System.write(null)
System.write([2, 3])
System.write("\n") //> 1null[2, 3]
