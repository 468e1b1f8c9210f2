//@ rule: list.class.elements, list.insert.position, list.index-of.result, list.remove.first-match
// A port must not hold the list locked or borrowed while it looks at the argument.
var list = [1]
list.add(list)
list.insert(0, list)
list[1] = list
System.print(list.count {|it| Object.same(it, list) }) //> 3
list[0] = 0
System.print(list.indexOf(list)) //> 1
System.print(list.contains(list)) //> true
System.print(Object.same(list.remove(list), list)) //> true
System.print(list.count) //> 2
System.print((list + list).count) //> 4
System.print(list == list) //> true
