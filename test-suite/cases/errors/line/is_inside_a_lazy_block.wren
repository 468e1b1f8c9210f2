//@ rule: errors.line.core, calls.missing.error
// The block fails long after the line that holds it was passed.
var lengths = ["ab", 7].map {|word| word.count } //! runtime error: Num does not implement 'count'.
System.print("mapped") //> mapped
lengths.toList
