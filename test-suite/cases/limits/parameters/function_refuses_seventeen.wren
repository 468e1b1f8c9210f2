//@ rule: limits.parameters.refused
Fn.new {|a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q| a } //! compile error
