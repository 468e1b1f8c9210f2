//@ rule: newlines.grouping.edges
System.print(
  ( //! compile error
    1)
)
