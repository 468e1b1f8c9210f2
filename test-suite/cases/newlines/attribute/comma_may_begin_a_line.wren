//@ rule: newlines.attribute.group, attributes.syntax.trailing-comma
#!crew(cook
  , mate
  ,
)
class Galley {}
System.print(Galley.attributes.self["crew"].count) //> 2
