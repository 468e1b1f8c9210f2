//@ rule: control.iterator.missing-method, errors.line.statement-header
class Near {
  construct new() {}
  iterate { 1 }
  iterate() { 1 }
  iterate(a, b) { 1 }
}
for (n in Near.new()) {} //! runtime error: Near does not implement 'iterate(_)'.
