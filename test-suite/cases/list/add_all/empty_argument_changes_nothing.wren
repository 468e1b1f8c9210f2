//@ rule: list.add-all.appends
var list = [1]
for (nothing in [[], "", (1..2).take(0), {}]) list.addAll(nothing)
System.print(list) //> [1]
