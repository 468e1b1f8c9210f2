//@ rule: classes.inheritance.superclass-expression
class Wood {
  burns { true }
}
var material = Wood
class Chair is material {
  construct new() {}
  burns { super.burns }
}
material = Wood = null
System.print([Chair.supertype, Chair.new().burns]) //> [Wood, true]
