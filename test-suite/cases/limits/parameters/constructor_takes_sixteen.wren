//@ rule: limits.parameters.accepted, limits.arguments.accepted
class Matrix {
  construct new(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p) {
    _diagonal = [a, f, k, p]
  }
  diagonal { _diagonal }
}
System.print(Matrix.new(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16).diagonal) //> [1, 6, 11, 16]
