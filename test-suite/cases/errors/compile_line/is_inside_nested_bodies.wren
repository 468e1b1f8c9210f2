//@ rule: errors.compile-line.token
// Neither the class nor the method header is blamed.
class Mill {
  grind(grain) {
    grain.each {|seed|
      if seed System.print(seed) //! compile error
    }
  }
}
