//@ rule: list.add-all.appends
var list = [1]
for (nothing in [[], "", 2...2, {}]) list.addAll(nothing)
System.print(list) //> [1]
