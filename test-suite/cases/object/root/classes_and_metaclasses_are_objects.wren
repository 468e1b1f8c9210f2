//@ rule: values.kind.objects
class Gear {}
System.print([Gear is Object, Gear.type is Object, Object is Object]) //> [true, true, true]
