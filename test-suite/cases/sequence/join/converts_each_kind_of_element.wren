//@ rule: sequence.join.result
var items = [1.5, true, null, 1...3, Num, {"k": 0}]
System.print(items.join("|")) //> 1.5|true|null|1...3|Num|{k: 0}
