//@ rule: control.break.outside-loop
while (true) {
  [1].each {|n|
    break //! compile error
  }
}
