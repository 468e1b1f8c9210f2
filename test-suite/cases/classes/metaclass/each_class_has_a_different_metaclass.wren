//@ rule: classes.metaclass.own
class Loom {}
class Wheel {}
System.print(Loom.type == Wheel.type) //> false
System.print(Loom.type == Loom.type) //> true
System.print(Wheel is Loom.type) //> false
