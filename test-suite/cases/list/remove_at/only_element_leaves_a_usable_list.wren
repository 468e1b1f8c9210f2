//@ rule: list.remove-at.result
var list = ["last"]
System.print(list.removeAt(0)) //> last
System.print(list) //> []
list.add("next")
System.print(list) //> [next]
