//@ rule: newlines.dot.leading-after-other
System.print("fine".count)
"buoy"
  .count //! compile error
