//@ rule: attributes.syntax.group
#!route(
  from = Perth,

  to = Wick
)
class Train {}
var route = Train.attributes.self["route"]
System.print(route["from"] + route["to"]) //> [Perth, Wick]
