//@ rule: class.supertype.direct
class Boat {}
class Punt is Boat {}
System.print(Punt.supertype) //> Boat
System.print(Boat.supertype) //> Object
System.print(Object.supertype) //> null
