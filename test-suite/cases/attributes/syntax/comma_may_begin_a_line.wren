//@ rule: newlines.attribute.before-comma, newlines.attribute.group
#!cars(count = 2
  , count = 3)
class Train {}
System.print(Train.attributes.self["cars"]) //> {count: [2, 3]}
