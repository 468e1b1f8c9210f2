//@ rule: errors.trace.calls
// The block is called by a core method, and only its second call fails.
import "./gate" for Admit
["adult"].each {|visitor|
  Admit.call(30)
  Admit.call(9) //! runtime error: Too young.
  Admit.call(40)
}
