//@ rule: control.iterator.calls
class Noisy {
  static iterate(at) { at == null }
  static iteratorValue(at) { System.print("fetched") }
}
for (ignored in Noisy) {} //> fetched
