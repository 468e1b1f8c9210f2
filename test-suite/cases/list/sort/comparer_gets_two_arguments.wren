//@ rule: functions.arguments.too-few, list.sort.comparer
[2, 1].sort {|a, b, c| a < b } //! runtime error: Function expects more arguments.
