//@ rule: lexical.interpolation.form
System.print("%(17 % 5)") //> 2
System.print("%(17%(2 + 3))") //> 2
