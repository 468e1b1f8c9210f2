//@ rule: errors.line.statement-header, calls.missing.class-receiver
// The first half of the protocol works.
class Half {
  static iterate(previous) { System.print("iterate") } //> iterate
}
for (item in Half) { //! runtime error: Half metaclass does not implement 'iteratorValue(_)'.
  System.print(item)
}
