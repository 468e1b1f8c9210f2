//@ rule: attributes.syntax.trailing-comma
#!stops(Perth,)
#!times(
  early,
)
class Train {}
System.print(Train.attributes.self["stops"]) //> {Perth: [null]}
System.print(Train.attributes.self["times"]) //> {early: [null]}
