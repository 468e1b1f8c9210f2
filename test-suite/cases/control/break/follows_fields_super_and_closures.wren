//@ rule: control.break.exits
// A compiler that patches breaks by scanning the body has to step over each of these.
class Base {
  step(a, b) { a + b }
}
class Runner is Base {
  construct new() { _sum = 0 }
  run(extra) {
    for (n in 1..9) {
      _sum = super.step(_sum, n)
      __last = Fn.new { _sum = _sum + extra + n }.call()
      if (n > 1 && __last || false) break
    }
    return _sum
  }
}
System.print(Runner.new().run(100)) //> 206
