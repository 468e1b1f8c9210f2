//@ rule: list.add-all.appends
var source = [1, 2]
var target = []
target.addAll(source)
source[0] = "changed"
target.add(3)
System.print([source, target]) //> [[changed, 2], [1, 2, 3]]
