//@ rule: sequence.callback.not-callable, sequence.where.calls, sequence.callback.checked-late
var view = [1].where([1])
System.print("made") //> made
view.isEmpty //! runtime error: List does not implement 'call(_)'.
