//@ rule: attributes.syntax.spaces
# ! size=1
#! shape ( round , sides = 0 )
class Plate {}
System.print(Plate.attributes.self[null]["size"]) //> [1]
System.print(Plate.attributes.self["shape"]["sides"]) //> [0]
