//@ rule: classes.this.receiver
class Rod {
  construct new() {}
  [n] { "mark %(n)" }
  *(n) { n * 100 }
  - { "flipped" }
  all { [this[1], this * 2, -this, this is Rod] }
}
System.print(Rod.new().all) //> [mark 1, 200, flipped, true]
