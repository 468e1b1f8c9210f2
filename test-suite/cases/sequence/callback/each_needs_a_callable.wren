//@ rule: sequence.callback.not-callable
System.print((0...0).each(null)) //> null
(0..0).each(null) //! runtime error: Null does not implement 'call(_)'.
