//@ rule: classes.method.duplicate
class Oven {
  static heat() { "dry" }
}
class Steamer {
  static heat() { "wet" }
}
System.print(Oven.heat() + " " + Steamer.heat()) //> dry wet
