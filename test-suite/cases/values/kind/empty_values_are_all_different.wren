//@ rule: values.kind.no-conversion
var empties = [null, false, 0, "", [], {}]
for (a in empties) System.write(empties.count {|b| a == b })
System.print() //> 111111
