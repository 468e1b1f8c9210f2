//@ rule: values.kind.no-conversion
var empties = [null, false, 0, "", [], {}]
for (a in empties) System.print(empties.count {|b| a == b })
//> 1
//> 1
//> 1
//> 1
//> 1
//> 1
