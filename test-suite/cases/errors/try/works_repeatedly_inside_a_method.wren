//@ rule: errors.try.catches
// The receiver, its field and the loop survive every error.
class Sieve {
  construct new() { _rejected = 0 }
  run(items) {
    for (item in items) {
      var check = Fiber.new { item.abs }
      check.try()
      if (check.error) _rejected = _rejected + 1
    }
    return _rejected
  }
}
System.print(Sieve.new().run([1, "a", -2, null, []] * 100)) //> 300
