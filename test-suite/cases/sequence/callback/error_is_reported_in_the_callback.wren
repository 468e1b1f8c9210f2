//@ rule: sequence.callback.ordinary-call, calls.missing.error, sequence.take.calls
var lengths = ["ab", 7].map {|item|
  return item.count //! runtime error: Num does not implement 'count'.
}
System.print(lengths.take(1).toList) //> [2]
lengths.toList
