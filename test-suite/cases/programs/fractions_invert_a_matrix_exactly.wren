//@ rule: calls.named.result
// Gauss-Jordan elimination over exact fractions.
class Fraction {
  construct new(top, bottom) {
    var a = top.abs
    var b = bottom.abs
    while (b != 0) {
      var rest = a % b
      a = b
      b = rest
    }
    _top = top == 0 ? 0 : top / a * bottom.sign
    _bottom = bottom.abs / a
  }
  static of(value) { value is Fraction ? value : new(value, 1) }
  top { _top }
  bottom { _bottom }
  - { Fraction.new(-_top, _bottom) }
  ! { _top == 0 }
  +(other) { Fraction.new(_top * other.bottom + other.top * _bottom, _bottom * other.bottom) }
  -(other) { this + -other }
  *(other) { Fraction.new(_top * other.top, _bottom * other.bottom) }
  /(other) { Fraction.new(_top * other.bottom, _bottom * other.top) }
  toString { _bottom == 1 ? "%(_top)" : "%(_top)/%(_bottom)" }
}

class Matrix {
  construct new(height, width, entry) {
    _rows = (0...height).map {|r| (0...width).map {|c| Fraction.of(entry.call(r, c)) }.toList }.toList
  }
  static of(rows) { new(rows.count, rows[0].count) {|r, c| rows[r][c] } }
  height { _rows.count }
  width { _rows[0].count }
  [r, c] { _rows[r][c] }
  [r, c]=(value) { _rows[r][c] = value }

  *(other) {
    return Matrix.new(height, other.width) {|r, c|
      return (0...width).map {|k| this[r, k] * other[k, c] }.reduce {|a, b| a + b }
    }
  }

  eliminate() {
    for (step in 0...height) {
      var usable = (step...height).where {|r| !!this[r, step] }.toList
      if (usable.isEmpty) Fiber.abort("singular")
      var row = _rows.removeAt(usable[0])
      _rows.insert(step, row.map {|entry| entry / row[step] }.toList)
      for (r in (0...height).where {|r| r != step }) {
        var factor = this[r, step]
        for (c in 0...width) this[r, c] = this[r, c] - factor * this[step, c]
      }
    }
  }

  ~ {
    var n = height
    var wide = Matrix.new(n, n * 2) {|r, c| c < n ? this[r, c] : c - n == r ? 1 : 0 }
    wide.eliminate()
    return Matrix.new(n, n) {|r, c| wide[r, c + n] }
  }
  toString { _rows.map {|row| row.join(" ") }.join("; ") }
}

var hilbert = Matrix.new(3, 3) {|r, c| Fraction.new(1, r + c + 1) }
System.print(hilbert) //> 1 1/2 1/3; 1/2 1/3 1/4; 1/3 1/4 1/5
System.print(~hilbert) //> 9 -36 30; -36 192 -180; 30 -180 180
System.print(~hilbert * hilbert) //> 1 0 0; 0 1 0; 0 0 1
System.print(~Matrix.of([[0, 3], [2, 1]]) * Matrix.of([[1], [-2]])) //> -7/6; 1/3
System.print(Fiber.new { ~Matrix.of([[1, 2], [2, 4]]) }.try()) //> singular
