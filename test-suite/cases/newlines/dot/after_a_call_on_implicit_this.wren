//@ rule: newlines.dot.leading
class Sign {
  static text { "slow" }
  static repeat(n) { text * n }
  static sizes {
    var once = text
      .count
    var twice = repeat(2)
      .count
    return [once, twice]
  }
}
System.print(Sign.sizes) //> [4, 8]
