//@ rule: control.iterator.missing-method
class Void {
  static iterate(at) { null }
}
for (n in Void) {}
System.print("no error") //> no error
