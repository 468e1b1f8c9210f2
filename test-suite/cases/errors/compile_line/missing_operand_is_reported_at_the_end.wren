//@ rule: errors.compile-line.end-of-file
//! compile error at line 5
var total = 1 +
// Only a comment follows.
