//@ rule: errors.compile-line.end-of-file
//! compile error at line 5
while (true) {
  System.print("open")
