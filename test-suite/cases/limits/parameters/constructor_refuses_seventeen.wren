//@ rule: limits.parameters.refused
class Wide {
  construct new(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q) {} //! compile error
}
