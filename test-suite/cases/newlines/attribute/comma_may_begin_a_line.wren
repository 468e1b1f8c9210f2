//@ rule: newlines.attribute.group
#!crew(cook
  , mate
  ,
)
class Galley {}
System.print(Galley.attributes.self["crew"].count) //> 2
