//@ rule: errors.compile-line.excess, limits.parameters.refused
Fn.new {|a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, //! compile error
  q| q }
