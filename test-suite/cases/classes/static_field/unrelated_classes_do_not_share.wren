//@ rule: classes.static-field.per-class
class North {
  static set() { __pole = "north" }
}
class South {
  static pole { __pole }
}
North.set()
System.print(South.pole) //> null
