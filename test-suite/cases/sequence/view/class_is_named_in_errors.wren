//@ rule: sequence.view.class-names
var rest = [1, 2].skip(1)
rest.add(3) //! runtime error: SkipSequence does not implement 'add(_)'.
