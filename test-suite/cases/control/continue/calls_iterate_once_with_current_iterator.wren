//@ rule: control.continue.next-pass
class Steps {
  static iterate(n) {
    System.print(n)
    return n == null ? 1 : n < 3 && n + 1
  }
  static iteratorValue(n) { -n }
}
for (step in Steps) {
  continue
  System.print("unreachable")
}
//> null
//> 1
//> 2
//> 3
