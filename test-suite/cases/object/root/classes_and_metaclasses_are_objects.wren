//@ rule: object.root.every-value
class Gear {}
System.print([Gear is Object, Gear.type is Object, Object is Object]) //> [true, true, true]
