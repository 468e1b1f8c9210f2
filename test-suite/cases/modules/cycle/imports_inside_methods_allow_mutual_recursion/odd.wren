//@ module
class Odd {
  static test(n) {
    import "./even" for Even
    return n != 0 && Even.test(n - 1)
  }
}
