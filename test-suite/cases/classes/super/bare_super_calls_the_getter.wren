//@ rule: classes.super.unnamed
class Rope {
  length { 10 }
}
class Frayed is Rope {
  construct new() {}
  length { super - 1 }
}
System.print(Frayed.new().length) //> 9
