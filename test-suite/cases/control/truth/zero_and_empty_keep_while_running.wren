//@ rule: control.truth.true-values
var values = [0, "", [], false]
while (values.removeAt(0)) System.print(values.count)
//> 3
//> 2
//> 1
