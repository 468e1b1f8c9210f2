//@ rule: sequence.callback.not-callable, sequence.each.visits
// The callback gets the element and nothing else.
["a"].each {|item| System.print(item) } //> a
["a"].each {|item, index| System.print(index) } //! runtime error: Function expects more arguments.
