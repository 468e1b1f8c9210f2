//@ rule: control.iterator.missing-method, errors.line.statement-header
class Half {
  construct new() {}
  iterate(at) { System.print("iterate") }
}
//> iterate
for (n in Half.new()) { //! runtime error: Half does not implement 'iteratorValue(_)'.
  System.print("body")
}
