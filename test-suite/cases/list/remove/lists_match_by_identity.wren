//@ rule: list.match.built-in
var target = ["twin"]
var list = [["twin"], "between", target]
System.print(list.remove(["twin"])) //> null
System.print(list.remove(target) == target) //> true
System.print(list) //> [[twin], between]
