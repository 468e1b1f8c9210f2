//@ rule: sequence.callback.not-callable
(0..0).each {|n| System.print(n) } //> 0
(0..0).each(null) //! runtime error: Null does not implement 'call(_)'.
