//@ rule: errors.line.core, calls.missing.error
// The block is further in than each.
[4, null].each {|n|
  var root = n.sqrt //! runtime error: Null does not implement 'sqrt'.
  System.print(root) //> 2
}
