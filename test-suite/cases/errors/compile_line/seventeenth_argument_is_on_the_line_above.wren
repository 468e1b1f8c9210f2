//@ rule: errors.compile-line.excess, limits.arguments.refused
List.filled(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16,
  //! compile error
  17)
