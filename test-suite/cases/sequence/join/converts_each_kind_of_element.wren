//@ rule: sequence.join.result
var items = [1.5, true, null, [1], Num]
System.print(items.join("|")) //> 1.5|true|null|[1]|Num
