//@ rule: num.range.operand-type
var oars = ["port", "starboard"]
System.print((0...oars.count).to) //> 2
0...oars //! runtime error: Right hand side of range must be a number.
