//@ module
class Even {
  static test(n) {
    import "./odd" for Odd
    return n == 0 || Odd.test(n - 1)
  }
}
