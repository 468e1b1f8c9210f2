//@ rule: attributes.runtime.methods
class Api {
  #!cost = 1
  get() {}
  #!cost = 2
  get(id) {}
  #!cost = 3
  get(id, field) {}
}
var methods = Api.attributes.methods
System.print(["get()", "get(_)", "get(_,_)"].map {|s| methods[s][null]["cost"] }.toList)
//> [[1], [2], [3]]
