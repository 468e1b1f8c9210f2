//@ rule: map.view.live
var map = {"k": 1}
System.print(map.keys.toList[0]) //> k
map.keys[0] //! runtime error
