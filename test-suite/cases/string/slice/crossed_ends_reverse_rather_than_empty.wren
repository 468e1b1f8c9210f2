//@ rule: string.slice.backward, string.slice.negative
// Stripping brackets this way goes wrong when nothing is between them.
var unwrap = Fn.new {|text| text[1..-2] }
System.print(unwrap.call("(x)")) //> x
System.print(unwrap.call("()")) //> )(
