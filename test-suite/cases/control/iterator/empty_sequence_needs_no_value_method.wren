//@ rule: control.iterator.missing-method
class Void {
  static iterate(at) { false }
}
for (n in Void) {}
System.print("no error") //> no error
