//@ rule: control.for.each-element
class Wide {
  static run(a, b, c, d, e, f, g) {
    for (x in [a, g]) {
      for (y in [b, f]) System.write(x * y)
    }
    System.print(c + d + e)
  }
}
Wide.run(1, 2, 3, 4, 5, 6, 7) //> 26144212
