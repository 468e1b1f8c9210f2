//@ rule: lexical.interpolation.form
var n = 7
System.print("%(n) seas") //> 7 seas
System.print("all %(n) seas") //> all 7 seas
System.print("seas: %(n)") //> seas: 7
