//@ rule: string.slice.start-bounds
var chop = Fn.new {|text| text[0...-1] } //! runtime error: Range start out of bounds.
System.print(chop.call("ab")) //> a
chop.call("")
